version: 1
rule: csc488/step
cases:
  - name: passes-operands
    why: pc counts words, so instructions with 0, 1 and 2 operands advance it by 1, 2 and 3.
    code: |
      PUSHMT
      SETD 0
      ADDR 0 5
      HALT
    steps: 3
    expect: {pc: 6, msp: 8, memory: {7: 12}, display: {0: 7}}

  - name: counts-down-limit
    why: Each fetch takes one from a limit that is in force.
    given: {msp: 3, memory: {2: 99}, ilimit: 5}
    code: PUSH 7
    steps: 1
    expect: {msp: 4, memory: {3: 7}, ilimit: 4}

  - name: operand-as-opcode
    why: Memory does not know where instructions start, so the operand 14 runs as ADD.
    given: {pc: 1, msp: 6, memory: {3: 99, 4: 17, 5: 5}}
    code: |
      PUSH 14
      HALT
    steps: 1
    expect: {pc: 2, msp: 5, memory: {4: 22}}

  - name: opcode-as-operand
    why: The operand 4 runs as PUSH, and takes the opcode of the next instruction for its operand.
    given: {pc: 1, msp: 4, memory: {3: 99}}
    code: |
      PUSH 4
      SWAP
    steps: 1
    expect: {pc: 3, msp: 5, memory: {4: 21}}

  - name: highest-opcode
    why: 28 is the last opcode, so this code reads as ILIMIT 9 from its second word.
    given: {pc: 1}
    code: |
      PUSH 28
      DUP
    steps: 1
    expect: {pc: 3, ilimit: 9}

  - name: opcode-29
    why: No instruction has the opcode 29.
    given: {pc: 1}
    code: |
      PUSH 29
      HALT
    steps: 1
    expect: {trap: bad-instruction}

  - name: negative-opcode
    why: No instruction has a negative opcode.
    given: {pc: 1}
    code: |
      PUSH -1
      HALT
    steps: 1
    expect: {trap: bad-instruction}

  - name: low-byte-looks-right
    why: An opcode is a whole word, so 256 must not be taken for HALT.
    given: {pc: 1}
    code: |
      PUSH 256
      HALT
    steps: 1
    expect: {trap: bad-instruction}

  - name: undefined-opcode
    why: An undefined word in place of an opcode is a bad instruction, since it is no operand.
    given: {pc: 1}
    code: |
      PUSH undefined
      HALT
    steps: 1
    expect: {trap: bad-instruction}

  - name: operand-past-code
    why: A PUSH in the last word of the code may not take its operand from the stack.
    given: {pc: 1, msp: 3, memory: {2: 99}}
    code: PUSH 4
    steps: 1
    expect: {trap: bad-instruction}

  - name: second-operand-past-code
    why: ADDR needs both of its operands inside the code.
    given: {pc: 1, display: {0: 3}, msp: 4, memory: {3: 99}}
    code: |
      PUSH 1
      HALT
    steps: 1
    expect: {trap: bad-instruction}

  - name: runs-off-the-end
    why: The stack is never executed, even when its first word is the opcode of HALT.
    code: PUSH 0
    steps: 2
    expect: {trap: bad-jump, steps: 1, pc: 2, msp: 3, memory: {2: 0}}

  - name: limit-before-the-end
    why: A limit that runs out with the last instruction ends the run before the next fetch can trap.
    code: |
      ILIMIT 1
      PUSH 7
    expect: {status: step-limit, steps: 2, pc: 4, ilimit: 0}
