version: 1
rule: csc488/push
cases:
  - name: constant
    why: PUSH writes at msp and then raises it, and pc passes both of its words.
    given: {msp: 3, memory: {2: 99}}
    code: PUSH 42
    steps: 1
    expect: {pc: 2, msp: 4, memory: {3: 42}}

  - name: first-word
    why: The first push lands just above the code.
    code: |
      PUSH -7
      HALT
    steps: 1
    expect: {msp: 4, memory: {3: -7}}

  - name: largest
    why: The largest integer is 32767.
    given: {msp: 3, memory: {2: 99}}
    code: PUSH 32767
    steps: 1
    expect: {msp: 4, memory: {3: 32767}}

  - name: smallest
    why: The smallest integer is -32767, since -32768 is kept for UNDEFINED.
    given: {msp: 3, memory: {2: 99}}
    code: PUSH -32767
    steps: 1
    expect: {msp: 4, memory: {3: -32767}}

  - name: undefined
    why: Pushing UNDEFINED makes an unset variable, even over a dead value.
    given: {msp: 3, memory: {2: 99, 3: 77}}
    code: PUSH undefined
    steps: 1
    expect: {msp: 4, memory: {3: undefined}}

  - name: minus-32768
    why: The number -32768 is another way to write UNDEFINED.
    given: {msp: 3, memory: {2: 99, 3: 77}}
    code: PUSH -32768
    steps: 1
    expect: {msp: 4, memory: {3: undefined}}

  - name: character
    why: A character in quotes stands for its code.
    given: {msp: 3, memory: {2: 99}}
    code: PUSH "A"
    steps: 1
    expect: {msp: 4, memory: {3: 65}}

  - name: label
    why: A label is an address in words, so operands count as well as opcodes.
    code: |
      PUSH end
      ADDR 0 0
      POP
      end: HALT
    steps: 1
    expect: {msp: 8, memory: {7: 6}}

  - name: last-free-word
    why: Word 16381 is the highest that the stack can take.
    given: {msp: 16381, memory: {16380: 99}}
    code: PUSH 42
    steps: 1
    expect: {msp: 16382, memory: {16381: 42}}

  - name: full-stack
    why: msp must stay below 16383, so nothing can be pushed when it is 16382.
    given: {msp: 16382, memory: {16381: 99}}
    code: PUSH 42
    steps: 1
    expect: {trap: store-overflow}
