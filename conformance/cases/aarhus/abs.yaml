version: 1
rule: aarhus/abs
cases:
  - name: negative-changes-sign
    why: A negative top cell is replaced by its magnitude.
    given: {adsp: 2, adst: {0: -77, 1: -19}}
    code: ABS
    steps: 1
    expect: {adst: {1: 19}}

  - name: positive-stays
    why: Unlike NEG, ABS leaves a positive number alone.
    given: {adsp: 1, adst: {0: 32767}}
    code: ABS
    steps: 1
    expect: {}

  - name: smallest-overflows
    why: The magnitude of -32768 does not fit 16 bits.
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: ABS
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: On a wrapping machine an absolute value can be negative.
    choices: {overflow: wrap}
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: ABS
    steps: 1
    expect: {}

  - name: adst-empty
    why: ABS needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: ABS
    steps: 1
    expect: {trap: stack-underflow}
