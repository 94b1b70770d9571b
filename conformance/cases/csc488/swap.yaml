version: 1
rule: csc488/swap
cases:
  - name: exchanges-top-two
    why: SWAP before LT gives the greater-than that the machine lacks.
    given: {msp: 4, memory: {1: 99, 2: 41, 3: 42}}
    code: SWAP
    steps: 1
    expect: {msp: 4, memory: {2: 42, 3: 41}}

  - name: undefined-top
    why: A word that is only moved may be undefined.
    given: {msp: 3, memory: {1: 41, 2: undefined}}
    code: SWAP
    steps: 1
    expect: {msp: 3, memory: {1: undefined, 2: 41}}

  - name: undefined-below
    why: The lower word may be undefined too.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 42}}
    code: SWAP
    steps: 1
    expect: {msp: 4, memory: {2: 42, 3: undefined}}

  - name: on-full-stack
    why: SWAP needs no spare word.
    given: {msp: 16382, memory: {16380: 41, 16381: 42}}
    code: SWAP
    steps: 1
    expect: {msp: 16382, memory: {16380: 42, 16381: 41}}

  - name: one-operand
    why: The only word on the stack cannot be exchanged with the code under it.
    given: {msp: 2, memory: {1: 41}}
    code: SWAP
    steps: 1
    expect: {trap: stack-underflow}
