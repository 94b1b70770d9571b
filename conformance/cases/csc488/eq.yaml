version: 1
rule: csc488/eq
cases:
  - name: equal
    why: Equal operands give 1.
    given: {msp: 4, memory: {1: 99, 2: 8, 3: 8}}
    code: EQ
    steps: 1
    expect: {msp: 3, memory: {2: 1}}

  - name: less
    why: A smaller left operand gives 0.
    given: {msp: 4, memory: {1: 99, 2: -8, 3: 8}}
    code: EQ
    steps: 1
    expect: {msp: 3, memory: {2: 0}}

  - name: greater
    why: A larger left operand gives 0.
    given: {msp: 4, memory: {1: 99, 2: 8, 3: 3}}
    code: EQ
    steps: 1
    expect: {msp: 3, memory: {2: 0}}

  - name: both-undefined
    why: EQ cannot be used to test for UNDEFINED.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: undefined}}
    code: EQ
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: EQ
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: EQ
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: EQ
    steps: 1
    expect: {trap: stack-underflow}
