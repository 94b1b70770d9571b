version: 1
rule: aarhus/minusc
cases:
  - name: subtracts-constant
    why: The constant is taken from the top cell, never the reverse.
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: MINUSC 7
    steps: 1
    expect: {adst: {1: 12}}

  - name: negative-constant-adds
    why: Subtracting -128 adds 128, which no PLUSC can.
    given: {adsp: 1, adst: {0: 19}}
    code: MINUSC -128
    steps: 1
    expect: {adst: {0: 147}}

  - name: overflows
    why: Counting down from -32768 leaves the range.
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: MINUSC 1
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine comes round to the top of the range.
    choices: {overflow: wrap}
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: MINUSC 3
    steps: 1
    expect: {adst: {1: 32765}}

  - name: adst-empty
    why: MINUSC needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: MINUSC 3
    steps: 1
    expect: {trap: stack-underflow}
