version: 1
rule: aarhus/mult
cases:
  - name: multiplies-top-two
    why: Operands of unlike sign give a negative product.
    given: {adsp: 3, adst: {0: 77, 1: -6, 2: 7}}
    code: MULT
    steps: 1
    expect: {adsp: 2, adst: {1: -42}}

  - name: reaches-smallest
    why: A product of magnitude 32768 fits when it is negative.
    given: {adsp: 2, adst: {0: -256, 1: 128}}
    code: MULT
    steps: 1
    expect: {adsp: 1, adst: {0: -32768}}

  - name: overflows
    why: A product of magnitude 32768 does not fit when it is positive.
    given: {adsp: 3, adst: {0: 77, 1: 256, 2: 128}}
    code: MULT
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine reduces 75000 modulo 65536.
    choices: {overflow: wrap}
    given: {adsp: 3, adst: {0: 77, 1: 300, 2: 250}}
    code: MULT
    steps: 1
    expect: {adsp: 2, adst: {1: 9464}}

  - name: one-operand
    why: MULT takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: MULT
    steps: 1
    expect: {trap: stack-underflow}
