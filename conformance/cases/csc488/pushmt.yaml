version: 1
rule: csc488/pushmt
cases:
  - name: before-the-push
    why: PUSHMT pushes msp as it was before, which is the address of the pushed word itself.
    given: {msp: 3, memory: {1: 99, 2: 98}}
    code: PUSHMT
    steps: 1
    expect: {msp: 4, memory: {3: 3}}

  - name: code-length
    why: On an empty stack the result is the length of the code.
    code: |
      PUSHMT
      SETD 0
      HALT
    steps: 1
    expect: {msp: 5, memory: {4: 4}}

  - name: last-free-word
    why: The highest value that PUSHMT can give is 16381.
    given: {msp: 16381, memory: {16380: 99}}
    code: PUSHMT
    steps: 1
    expect: {msp: 16382, memory: {16381: 16381}}

  - name: full-stack
    why: msp must stay below 16383, so nothing can be pushed when it is 16382.
    given: {msp: 16382, memory: {16381: 99}}
    code: PUSHMT
    steps: 1
    expect: {trap: store-overflow}
