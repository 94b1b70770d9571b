version: 1
rule: csc488/dup
cases:
  - name: copies-top
    why: DUP pushes a second copy of the top.
    given: {msp: 3, memory: {1: 99, 2: 42}}
    code: DUP
    steps: 1
    expect: {msp: 4, memory: {3: 42}}

  - name: undefined
    why: A word that is only copied may be undefined.
    given: {msp: 2, memory: {1: undefined, 2: 77}}
    code: DUP
    steps: 1
    expect: {msp: 3, memory: {2: undefined}}

  - name: last-free-word
    why: One free word is enough.
    given: {msp: 16381, memory: {16380: 42}}
    code: DUP
    steps: 1
    expect: {msp: 16382, memory: {16381: 42}}

  - name: full-stack
    why: msp must stay below 16383, so nothing can be pushed when it is 16382.
    given: {msp: 16382, memory: {16381: 99}}
    code: DUP
    steps: 1
    expect: {trap: store-overflow}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: DUP
    steps: 1
    expect: {trap: stack-underflow}
