version: 1
rule: csc488/pop
cases:
  - name: drops-top
    why: POP only lowers msp, and the word keeps its value.
    given: {msp: 3, memory: {1: 99, 2: 42}}
    code: POP
    steps: 1
    expect: {msp: 2}

  - name: only-word
    why: The stack may become empty.
    given: {msp: 2, memory: {1: 42}}
    code: POP
    steps: 1
    expect: {msp: 1}

  - name: undefined
    why: A word that is only dropped may be undefined.
    given: {msp: 3, memory: {1: 99, 2: undefined}}
    code: POP
    steps: 1
    expect: {msp: 2}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: POP
    steps: 1
    expect: {trap: stack-underflow}
