version: 1
rule: csc488/add
cases:
  - name: sum
    why: The sum replaces the left operand, and the right one stays behind as a dead word.
    given: {msp: 4, memory: {1: 99, 2: 17, 3: 5}}
    code: ADD
    steps: 1
    expect: {msp: 3, memory: {2: 22}}

  - name: only-two-words
    why: Two words are enough, and they are signed.
    given: {msp: 3, memory: {1: 5, 2: -17}}
    code: ADD
    steps: 1
    expect: {msp: 2, memory: {1: -12}}

  - name: largest
    why: The sum may reach 32767.
    given: {msp: 4, memory: {1: 99, 2: 32765, 3: 2}}
    code: ADD
    steps: 1
    expect: {msp: 3, memory: {2: 32767}}

  - name: smallest
    why: The sum may reach -32767.
    given: {msp: 4, memory: {1: 99, 2: -32765, 3: -2}}
    code: ADD
    steps: 1
    expect: {msp: 3, memory: {2: -32767}}

  - name: above-largest
    why: A sum of 32768 does not fit a word.
    given: {msp: 4, memory: {1: 99, 2: 32767, 3: 1}}
    code: ADD
    steps: 1
    expect: {trap: overflow}

  - name: would-be-undefined
    why: -32768 fits 16 bits but is UNDEFINED, so it is an overflow.
    given: {msp: 4, memory: {1: 99, 2: -32767, 3: -1}}
    code: ADD
    steps: 1
    expect: {trap: overflow}

  - name: on-full-stack
    why: An operator pushes less than it pops, so it works on a full stack.
    given: {msp: 16382, memory: {16380: 17, 16381: 5}}
    code: ADD
    steps: 1
    expect: {msp: 16381, memory: {16380: 22}}

  - name: underflow-before-undefined
    why: The operands are counted before any is looked at.
    given: {msp: 2, memory: {1: undefined}}
    code: ADD
    steps: 1
    expect: {trap: stack-underflow}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: ADD
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: ADD
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: ADD
    steps: 1
    expect: {trap: stack-underflow}
