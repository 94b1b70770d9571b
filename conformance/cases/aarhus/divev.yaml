version: 1
rule: aarhus/divev
cases:
  - name: lower-by-top
    why: The divisor is on top, and the fraction is kept.
    given: {evsp: 3, evst: {0: 99, 1: real 7.0, 2: real -2.0}}
    code: DIVEV
    steps: 1
    expect: {evsp: 2, evst: {1: real -3.5}}

  - name: zero-dividend
    why: Only the divisor is tested for zero.
    given: {evsp: 2, evst: {0: real 0.0, 1: real 4.0}}
    code: DIVEV
    steps: 1
    expect: {evsp: 1}

  - name: zero-divisor
    why: Real division by zero is named as such, and not as an overflow.
    given: {evsp: 3, evst: {0: 99, 1: real 7.0, 2: real 0.0}}
    code: DIVEV
    steps: 1
    expect: {trap: divide-by-zero}

  - name: negative-zero-divisor
    why: Minus zero has a bit set, and is a zero divisor all the same.
    given: {evsp: 3, evst: {0: 99, 1: real 7.0, 2: real -0.0}}
    code: DIVEV
    steps: 1
    expect: {trap: divide-by-zero}

  - name: infinite-quotient
    why: A tiny divisor can overflow the quotient.
    given: {evsp: 3, evst: {0: 99, 1: real 1.0e200, 2: real 1.0e-200}}
    code: DIVEV
    steps: 1
    expect: {trap: overflow}

  - name: one-operand
    why: DIVEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: DIVEV
    steps: 1
    expect: {trap: stack-underflow}
