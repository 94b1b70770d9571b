version: 1
rule: csc488/or
cases:
  - name: both-false
    why: Only two false operands give 0.
    given: {msp: 4, memory: {1: 99, 2: 0, 3: 0}}
    code: OR
    steps: 1
    expect: {msp: 3, memory: {2: 0}}

  - name: left-true
    why: A true left operand is enough.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: 0}}
    code: OR
    steps: 1
    expect: {msp: 3, memory: {2: 1}}

  - name: right-true
    why: A true right operand is enough.
    given: {msp: 4, memory: {1: 99, 2: 0, 3: 1}}
    code: OR
    steps: 1
    expect: {msp: 3, memory: {2: 1}}

  - name: both-true
    why: OR is inclusive, and its result is 1 and not a sum.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: 1}}
    code: OR
    steps: 1
    expect: {msp: 3, memory: {2: 1}}

  - name: left-not-boolean
    why: Unlike BF, OR takes only 0 and 1.
    given: {msp: 4, memory: {1: 99, 2: 2, 3: 0}}
    code: OR
    steps: 1
    expect: {trap: bad-operand}

  - name: right-not-boolean
    why: The right operand is checked even when the left one settles the result.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: -1}}
    code: OR
    steps: 1
    expect: {trap: bad-operand}

  - name: bad-left-before-undefined-right
    why: Each operand is checked in full before the next, the lower one first.
    given: {msp: 4, memory: {1: 99, 2: 2, 3: undefined}}
    code: OR
    steps: 1
    expect: {trap: bad-operand}

  - name: undefined-left-before-bad-right
    why: The lower operand is checked first, whichever fault it has.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 2}}
    code: OR
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: OR
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: OR
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: OR
    steps: 1
    expect: {trap: stack-underflow}
