version: 1
rule: aarhus/div
cases:
  - name: lower-by-top
    why: The divisor is on top, and the fraction is dropped.
    given: {adsp: 3, adst: {0: 77, 1: 17, 2: 5}}
    code: DIV
    steps: 1
    expect: {adsp: 2, adst: {1: 3}}

  - name: truncates-towards-zero
    why: By default a negative quotient is rounded up, towards zero.
    given: {adsp: 3, adst: {0: 77, 1: -17, 2: 5}}
    code: DIV
    steps: 1
    expect: {adsp: 2, adst: {1: -3}}

  - name: floors-negative-dividend
    why: Floor division rounds a negative quotient down.
    choices: {division: floor}
    given: {adsp: 3, adst: {0: 77, 1: -17, 2: 5}}
    code: DIV
    steps: 1
    expect: {adsp: 2, adst: {1: -4}}

  - name: floors-negative-divisor
    why: Flooring follows the sign of the quotient, whichever operand caused it.
    choices: {division: floor}
    given: {adsp: 3, adst: {0: 77, 1: 17, 2: -5}}
    code: DIV
    steps: 1
    expect: {adsp: 2, adst: {1: -4}}

  - name: floor-leaves-exact-quotient
    why: An exact quotient needs no rounding under either choice.
    choices: {division: floor}
    given: {adsp: 3, adst: {0: 77, 1: -15, 2: 5}}
    code: DIV
    steps: 1
    expect: {adsp: 2, adst: {1: -3}}

  - name: floor-of-two-negatives
    why: A positive quotient is the same floored or truncated.
    choices: {division: floor}
    given: {adsp: 2, adst: {0: -17, 1: -5}}
    code: DIV
    steps: 1
    expect: {adsp: 1, adst: {0: 3}}

  - name: zero-divisor
    why: No quotient exists, so the operands stay where they are.
    given: {adsp: 3, adst: {0: 77, 1: 17, 2: 0}}
    code: DIV
    steps: 1
    expect: {trap: divide-by-zero}

  - name: smallest-by-minus-one
    why: This is the only quotient that does not fit 16 bits.
    given: {adsp: 3, adst: {0: 77, 1: -32768, 2: -1}}
    code: DIV
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: On a wrapping machine the quotient 32768 reads as -32768.
    choices: {overflow: wrap}
    given: {adsp: 3, adst: {0: 77, 1: -32768, 2: -1}}
    code: DIV
    steps: 1
    expect: {adsp: 2}

  - name: one-operand
    why: DIV takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: DIV
    steps: 1
    expect: {trap: stack-underflow}
