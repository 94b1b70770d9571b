version: 1
rule: csc488/br
cases:
  - name: forward
    why: The target comes from the stack and is absolute; here it is the last word of the code.
    given: {msp: 7, memory: {5: 99, 6: 4}}
    code: |
      BR
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 4, msp: 6}

  - name: to-address-zero
    why: Address 0 is an ordinary target.
    given: {pc: 2, msp: 6, memory: {4: 99, 5: 0}}
    code: |
      PUSH 7
      BR
      HALT
    steps: 1
    expect: {pc: 0, msp: 5}

  - name: into-operand
    why: Any word of the code is a target, even the operand of an instruction.
    given: {msp: 7, memory: {5: 99, 6: 2}}
    code: |
      BR
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 2, msp: 6}

  - name: computed-target
    why: A target is an ordinary integer, so it can be calculated.
    code: |
      PUSH 3
      PUSH 4
      ADD
      BR
      POP
      HALT
    steps: 4
    expect: {pc: 7, msp: 8, memory: {8: 7, 9: 4}}

  - name: into-stack
    why: The stack shares memory with the code, but its first word cannot be jumped to.
    given: {msp: 7, memory: {5: 0, 6: 5}}
    code: |
      BR
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: bad-jump}

  - name: negative-target
    why: The code starts at 0.
    given: {msp: 7, memory: {5: 99, 6: -1}}
    code: |
      BR
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: bad-jump}

  - name: undefined-target
    why: An undefined target is reported as such, and not as a jump to -32768.
    given: {msp: 7, memory: {5: 99, 6: undefined}}
    code: |
      BR
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: BR
    steps: 1
    expect: {trap: stack-underflow}
