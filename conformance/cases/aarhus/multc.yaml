version: 1
rule: aarhus/multc
cases:
  - name: multiplies-by-constant
    why: Appendix B scales a case selector this way, though Appendix A has no row for it.
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: MULTC 4
    steps: 1
    expect: {adst: {1: 76}}

  - name: reaches-smallest
    why: The constant is signed, and the product -32768 just fits.
    given: {adsp: 1, adst: {0: 256}}
    code: MULTC -128
    steps: 1
    expect: {adst: {0: -32768}}

  - name: overflows
    why: A one-byte factor is enough to leave 16 bits.
    given: {adsp: 2, adst: {0: 77, 1: 16384}}
    code: MULTC 2
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine reduces 70000 modulo 65536.
    choices: {overflow: wrap}
    given: {adsp: 2, adst: {0: 77, 1: 700}}
    code: MULTC 100
    steps: 1
    expect: {adst: {1: 4464}}

  - name: adst-empty
    why: MULTC needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: MULTC 3
    steps: 1
    expect: {trap: stack-underflow}
