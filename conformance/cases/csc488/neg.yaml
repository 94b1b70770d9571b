version: 1
rule: csc488/neg
cases:
  - name: positive
    why: NEG replaces the top by its negation.
    given: {msp: 3, memory: {1: 99, 2: 42}}
    code: NEG
    steps: 1
    expect: {msp: 3, memory: {2: -42}}

  - name: zero
    why: 0 is its own negation, so NEG is not a logical not.
    given: {msp: 2, memory: {1: 0}}
    code: NEG
    steps: 1
    expect: {msp: 2, memory: {1: 0}}

  - name: smallest
    why: The integers are symmetric, so NEG cannot overflow.
    given: {msp: 3, memory: {1: 99, 2: -32767}}
    code: NEG
    steps: 1
    expect: {msp: 3, memory: {2: 32767}}

  - name: undefined
    why: Negating the bits of UNDEFINED would give them back, but it traps.
    given: {msp: 3, memory: {1: 99, 2: undefined}}
    code: NEG
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: NEG
    steps: 1
    expect: {trap: stack-underflow}
