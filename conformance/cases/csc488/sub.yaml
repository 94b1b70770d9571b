version: 1
rule: csc488/sub
cases:
  - name: top-is-subtracted
    why: The right operand is pushed last, so the top is taken from the word under it.
    given: {msp: 4, memory: {1: 99, 2: 17, 3: 5}}
    code: SUB
    steps: 1
    expect: {msp: 3, memory: {2: 12}}

  - name: negative-result
    why: The difference is not cut off at 0.
    given: {msp: 4, memory: {1: 99, 2: 5, 3: 17}}
    code: SUB
    steps: 1
    expect: {msp: 3, memory: {2: -12}}

  - name: smallest
    why: The difference may reach -32767.
    given: {msp: 4, memory: {1: 99, 2: -32765, 3: 2}}
    code: SUB
    steps: 1
    expect: {msp: 3, memory: {2: -32767}}

  - name: would-be-undefined
    why: -32768 fits 16 bits but is UNDEFINED, so it is an overflow.
    given: {msp: 4, memory: {1: 99, 2: -32767, 3: 1}}
    code: SUB
    steps: 1
    expect: {trap: overflow}

  - name: above-largest
    why: Subtracting a negative number can overflow upward.
    given: {msp: 4, memory: {1: 99, 2: 32767, 3: -1}}
    code: SUB
    steps: 1
    expect: {trap: overflow}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: SUB
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: SUB
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: SUB
    steps: 1
    expect: {trap: stack-underflow}
