version: 1
rule: csc488/lt
cases:
  - name: less
    why: LT asks whether the word under the top is less than the top.
    given: {msp: 4, memory: {1: 99, 2: 3, 3: 8}}
    code: LT
    steps: 1
    expect: {msp: 3, memory: {2: 1}}

  - name: equal
    why: The comparison is strict.
    given: {msp: 4, memory: {1: 99, 2: 8, 3: 8}}
    code: LT
    steps: 1
    expect: {msp: 3, memory: {2: 0}}

  - name: greater
    why: False is 0.
    given: {msp: 4, memory: {1: 99, 2: 8, 3: 3}}
    code: LT
    steps: 1
    expect: {msp: 3, memory: {2: 0}}

  - name: extremes
    why: The comparison is signed, and one made by subtracting would overflow here.
    given: {msp: 4, memory: {1: 99, 2: -32767, 3: 32767}}
    code: LT
    steps: 1
    expect: {msp: 3, memory: {2: 1}}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: LT
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: LT
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: LT
    steps: 1
    expect: {trap: stack-underflow}
