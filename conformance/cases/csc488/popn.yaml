version: 1
rule: csc488/popn
cases:
  - name: count-and-words
    why: POPN drops the count and then that many more words.
    given: {msp: 6, memory: {1: 99, 2: 41, 3: 42, 4: 43, 5: 3}}
    code: POPN
    steps: 1
    expect: {msp: 2}

  - name: zero
    why: A count of 0 drops only itself.
    given: {msp: 3, memory: {1: 99, 2: 0}}
    code: POPN
    steps: 1
    expect: {msp: 2}

  - name: whole-stack
    why: A scope may be freed down to the code, unset variables and all.
    given: {msp: 4, memory: {1: undefined, 2: 42, 3: 2}}
    code: POPN
    steps: 1
    expect: {msp: 1}

  - name: one-too-many
    why: The count itself is not among the words that it counts.
    given: {msp: 4, memory: {1: 41, 2: 42, 3: 3}}
    code: POPN
    steps: 1
    expect: {trap: stack-underflow}

  - name: largest-count
    why: A count far beyond the stack must not wrap msp around.
    given: {msp: 3, memory: {1: 99, 2: 32767}}
    code: POPN
    steps: 1
    expect: {trap: stack-underflow}

  - name: negative-count
    why: POPN cannot be used to grow the stack.
    given: {msp: 3, memory: {1: 99, 2: -1}}
    code: POPN
    steps: 1
    expect: {trap: bad-operand}

  - name: undefined-count
    why: An undefined count is reported as such, and not as a negative one.
    given: {msp: 3, memory: {1: 99, 2: undefined}}
    code: POPN
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: POPN
    steps: 1
    expect: {trap: stack-underflow}
