version: 1
rule: csc488/dupn
cases:
  - name: copies-in-all
    why: The count is the number of copies in all, the original included.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: 4}}
    code: DUPN
    steps: 1
    expect: {msp: 6, memory: {3: 7, 4: 7, 5: 7}}

  - name: two
    why: With a count of 2 the copy takes the place of the count, and msp does not move.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: 2}}
    code: DUPN
    steps: 1
    expect: {msp: 4, memory: {3: 7}}

  - name: one
    why: A count of 1 leaves just the value, and the count stays behind as a dead word.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: 1}}
    code: DUPN
    steps: 1
    expect: {msp: 3}

  - name: zero
    why: A count of 0 drops both operands, so a scope without variables takes no room.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: 0}}
    code: DUPN
    steps: 1
    expect: {msp: 2}

  - name: zeroes-variables
    why: The templates allocate variables with DUPN, which overwrites dead words up to the new top and no further.
    given: {msp: 3, memory: {1: 0, 2: 3, 3: 77, 4: 66}}
    code: DUPN
    steps: 1
    expect: {msp: 4, memory: {2: 0, 3: 0}}

  - name: undefined-value
    why: The value is only copied, so it may be undefined.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 3, 4: 77}}
    code: DUPN
    steps: 1
    expect: {msp: 5, memory: {3: undefined, 4: undefined}}

  - name: fills-the-stack
    why: The copies may take msp to 16382.
    given: {msp: 16380, memory: {16378: 7, 16379: 4}}
    code: DUPN
    steps: 1
    expect: {msp: 16382, memory: {16379: 7, 16380: 7, 16381: 7}}

  - name: one-too-many
    why: When the last copy does not fit, none is written.
    given: {msp: 16380, memory: {16378: 7, 16379: 5}}
    code: DUPN
    steps: 1
    expect: {trap: store-overflow}

  - name: largest-count
    why: A count far beyond memory must not wrap msp around.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: 32767}}
    code: DUPN
    steps: 1
    expect: {trap: store-overflow}

  - name: negative-count
    why: There is no negative number of copies.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: -1}}
    code: DUPN
    steps: 1
    expect: {trap: bad-operand}

  - name: undefined-count
    why: The value may be undefined, but the count may not.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: undefined}}
    code: DUPN
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: A count needs a value under it, even a count of 0.
    given: {msp: 2, memory: {1: 0}}
    code: DUPN
    steps: 1
    expect: {trap: stack-underflow}
