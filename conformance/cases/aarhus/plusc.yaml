version: 1
rule: aarhus/plusc
cases:
  - name: adds-constant
    why: The second operand is in the instruction, so nothing is popped.
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: PLUSC 7
    steps: 1
    expect: {adst: {1: 26}}

  - name: constant-has-sign
    why: The byte is signed, as PLUSC -1 in Appendix B shows.
    given: {adsp: 1, adst: {0: 19}}
    code: PLUSC -128
    steps: 1
    expect: {adst: {0: -109}}

  - name: overflows
    why: Counting up from 32767 leaves the range.
    given: {adsp: 2, adst: {0: 77, 1: 32767}}
    code: PLUSC 1
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine keeps the low 16 bits of the sum.
    choices: {overflow: wrap}
    given: {adsp: 2, adst: {0: 77, 1: 32767}}
    code: PLUSC 127
    steps: 1
    expect: {adst: {1: -32642}}

  - name: adst-empty
    why: PLUSC needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: PLUSC 3
    steps: 1
    expect: {trap: stack-underflow}
