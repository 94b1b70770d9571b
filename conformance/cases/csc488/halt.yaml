version: 1
rule: csc488/halt
cases:
  - name: stops
    why: HALT counts as a step, pc passes it, and the stack stays as it is.
    given: {msp: 4, memory: {2: 99, 3: 7}}
    code: |
      HALT
      POP
    steps: 1
    expect: {pc: 1, status: halted, msp: 4}

  - name: start-state
    why: The stack starts at the length of the code, with memory undefined and the display unset.
    code: |
      HALT
      PUSH 7
      ADDR 0 0
    expect: {steps: 1, pc: 1, msp: 6, ilimit: 0, trace: 0, memory: {6: undefined}, display: {0: -32767, 15: -32767}}

  - name: last-word
    why: HALT as the last word stops the machine before pc can run off the code.
    code: |
      PUSH 7
      HALT
    expect: {steps: 2, pc: 3, msp: 4, memory: {3: 7}}
