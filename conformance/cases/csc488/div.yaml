version: 1
rule: csc488/div
cases:
  - name: top-is-divisor
    why: The word under the top is divided by the top, and the remainder is lost.
    given: {msp: 4, memory: {1: 99, 2: 17, 3: 5}}
    code: DIV
    steps: 1
    expect: {msp: 3, memory: {2: 3}}

  - name: negative-dividend
    why: A quotient is rounded toward 0, not down.
    given: {msp: 4, memory: {1: 99, 2: -17, 3: 5}}
    code: DIV
    steps: 1
    expect: {msp: 3, memory: {2: -3}}

  - name: negative-divisor
    why: Rounding toward 0 does not depend on which operand is negative.
    given: {msp: 4, memory: {1: 99, 2: 17, 3: -5}}
    code: DIV
    steps: 1
    expect: {msp: 3, memory: {2: -3}}

  - name: two-negatives
    why: Two negative operands give a positive quotient, still rounded toward 0.
    given: {msp: 4, memory: {1: 99, 2: -17, 3: -5}}
    code: DIV
    steps: 1
    expect: {msp: 3, memory: {2: 3}}

  - name: zero-dividend
    why: Only a divisor of 0 is an error.
    given: {msp: 4, memory: {1: 99, 2: 0, 3: 5}}
    code: DIV
    steps: 1
    expect: {msp: 3, memory: {2: 0}}

  - name: smallest-by-minus-one
    why: The integers are symmetric, so DIV cannot overflow.
    given: {msp: 4, memory: {1: 99, 2: -32767, 3: -1}}
    code: DIV
    steps: 1
    expect: {msp: 3, memory: {2: 32767}}

  - name: by-zero
    why: Division by 0 traps and leaves both operands in place.
    given: {msp: 4, memory: {1: 99, 2: 17, 3: 0}}
    code: DIV
    steps: 1
    expect: {trap: divide-by-zero}

  - name: undefined-before-zero
    why: Both operands are checked before the division is tried.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 0}}
    code: DIV
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: DIV
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: DIV
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: DIV
    steps: 1
    expect: {trap: stack-underflow}
