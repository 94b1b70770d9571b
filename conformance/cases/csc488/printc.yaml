version: 1
rule: csc488/printc
cases:
  - name: letter
    why: PRINTC pops a code and prints that one character.
    given: {msp: 3, memory: {1: 99, 2: 65}}
    code: PRINTC
    steps: 1
    expect: {msp: 2, output: "A"}

  - name: line-feed
    why: A new line is made by printing character 10.
    given: {msp: 2, memory: {1: 10}}
    code: PRINTC
    steps: 1
    expect: {msp: 1, output: "\n"}

  - name: lowest-character
    why: Character 0 is printed like any other.
    given: {msp: 3, memory: {1: 99, 2: 0}}
    code: PRINTC
    steps: 1
    expect: {msp: 2, output: "\u0000"}

  - name: highest-character
    why: Characters have 7 bits, so 127 is the last.
    given: {msp: 3, memory: {1: 99, 2: 127}}
    code: PRINTC
    steps: 1
    expect: {msp: 2, output: "\u007f"}

  - name: eighth-bit
    why: A code above 127 traps and is not cut to 7 bits.
    given: {msp: 3, memory: {1: 99, 2: 128}}
    code: PRINTC
    steps: 1
    expect: {trap: bad-operand}

  - name: negative
    why: No character has a negative code.
    given: {msp: 3, memory: {1: 99, 2: -1}}
    code: PRINTC
    steps: 1
    expect: {trap: bad-operand}

  - name: low-byte-looks-right
    why: 321 is 256 more than the code of A, and must not print it.
    given: {msp: 3, memory: {1: 99, 2: 321}}
    code: PRINTC
    steps: 1
    expect: {trap: bad-operand}

  - name: undefined
    why: An undefined word is reported as such, and not as a bad code.
    given: {msp: 3, memory: {1: 99, 2: undefined}}
    code: PRINTC
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: PRINTC
    steps: 1
    expect: {trap: stack-underflow}
