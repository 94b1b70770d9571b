version: 1
rule: csc488/printi
cases:
  - name: decimal
    why: PRINTI pops a number and prints it with no padding and no line feed.
    given: {msp: 3, memory: {1: 99, 2: 42}}
    code: PRINTI
    steps: 1
    expect: {msp: 2, output: "42"}

  - name: zero
    why: Zero is printed as one digit.
    given: {msp: 2, memory: {1: 0}}
    code: PRINTI
    steps: 1
    expect: {msp: 1, output: "0"}

  - name: smallest
    why: -32767 marks an unset display register, but on the stack it is an ordinary integer.
    given: {msp: 3, memory: {1: 99, 2: -32767}}
    code: PRINTI
    steps: 1
    expect: {msp: 2, output: "-32767"}

  - name: no-separator
    why: Two numbers run together unless the program prints something between them.
    given: {msp: 5, memory: {2: 99, 3: 34, 4: 12}}
    code: |
      PRINTI
      PRINTI
    steps: 2
    expect: {pc: 2, output: "1234", msp: 3}

  - name: undefined
    why: An undefined word is not printed as -32768.
    given: {msp: 3, memory: {1: 99, 2: undefined}}
    code: PRINTI
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: PRINTI
    steps: 1
    expect: {trap: stack-underflow}
