version: 1
rule: aarhus/rem
cases:
  - name: lower-modulo-top
    why: The remainder replaces the dividend.
    given: {adsp: 3, adst: {0: 77, 1: 17, 2: 5}}
    code: REM
    steps: 1
    expect: {adsp: 2, adst: {1: 2}}

  - name: sign-of-dividend
    why: With truncating division the remainder has the dividend's sign.
    given: {adsp: 3, adst: {0: 77, 1: -17, 2: 5}}
    code: REM
    steps: 1
    expect: {adsp: 2, adst: {1: -2}}

  - name: negative-divisor
    why: With truncating division the divisor's sign makes no difference.
    given: {adsp: 2, adst: {0: 17, 1: -5}}
    code: REM
    steps: 1
    expect: {adsp: 1, adst: {0: 2}}

  - name: floor-positive-divisor
    why: With floor division a positive divisor never leaves a negative remainder.
    choices: {division: floor}
    given: {adsp: 3, adst: {0: 77, 1: -17, 2: 5}}
    code: REM
    steps: 1
    expect: {adsp: 2, adst: {1: 3}}

  - name: floor-negative-divisor
    why: With floor division the remainder has the divisor's sign.
    choices: {division: floor}
    given: {adsp: 3, adst: {0: 77, 1: 17, 2: -5}}
    code: REM
    steps: 1
    expect: {adsp: 2, adst: {1: -3}}

  - name: floor-exact
    why: A zero remainder must not be adjusted by the divisor.
    choices: {division: floor}
    given: {adsp: 3, adst: {0: 77, 1: 15, 2: -5}}
    code: REM
    steps: 1
    expect: {adsp: 2, adst: {1: 0}}

  - name: smallest-by-minus-one
    why: The remainder fits although the matching quotient would not.
    given: {adsp: 3, adst: {0: 77, 1: -32768, 2: -1}}
    code: REM
    steps: 1
    expect: {adsp: 2, adst: {1: 0}}

  - name: zero-divisor
    why: A remainder needs a division, and there is none by zero.
    given: {adsp: 3, adst: {0: 77, 1: 17, 2: 0}}
    code: REM
    steps: 1
    expect: {trap: divide-by-zero}

  - name: one-operand
    why: REM takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: REM
    steps: 1
    expect: {trap: stack-underflow}
