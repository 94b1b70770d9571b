version: 1
rule: pmachine/not
cases:
  - name: true-becomes-false
    why: The top is inverted in place.
    given: {sp: 1, store: {0: i 99, 1: b t}}
    code: not
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: false-becomes-true
    why: This is logical negation and no complement of bits.
    given: {sp: 1, store: {0: i 99, 1: b f}}
    code: not
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: integer-operand
    why: Zero is not false on a typed machine.
    given: {sp: 0, store: {0: i 0}}
    code: not
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A flag that was never set is neither true nor false.
    given: {sp: 1, store: {0: b t}}
    code: not
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to invert.
    code: not
    steps: 1
    expect: {trap: stack-underflow}
