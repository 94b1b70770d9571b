version: 1
rule: csc488/ilimit
cases:
  - name: sets-limit
    why: The limit is an operand in the code, and ILIMIT itself does not count against it.
    given: {msp: 3, memory: {2: 99}}
    code: ILIMIT 5
    steps: 1
    expect: {pc: 2, ilimit: 5, msp: 3}

  - name: replaces-limit
    why: A new limit replaces what was left of the old one.
    given: {ilimit: 3}
    code: ILIMIT 32767
    steps: 1
    expect: {ilimit: 32767}

  - name: zero-lifts
    why: A limit of 0 means none, and not that nothing may run.
    given: {ilimit: 9}
    code: ILIMIT 0
    steps: 1
    expect: {ilimit: 0}

  - name: negative-lifts
    why: A negative limit lifts the limit too.
    given: {ilimit: 9}
    code: ILIMIT -1
    steps: 1
    expect: {ilimit: 0}

  - name: undefined-lifts
    why: An operand with the bits of UNDEFINED counts as -32768, which is negative.
    given: {ilimit: 9}
    code: ILIMIT undefined
    steps: 1
    expect: {ilimit: 0}

  - name: allows-exactly-v
    why: After ILIMIT 2 two more instructions run, and the third does not.
    code: |
      ILIMIT 2
      PUSH 7
      PRINTI
      HALT
    expect: {status: step-limit, steps: 3, pc: 5, ilimit: 0, output: "7"}

  - name: halt-is-last-allowed
    why: A program that halts with its last allowed instruction has halted.
    code: |
      ILIMIT 3
      PUSH 7
      PRINTI
      HALT
    expect: {status: halted, steps: 4, pc: 6, ilimit: 0, output: "7"}

  - name: renewed-just-in-time
    why: When the last allowed instruction is another ILIMIT, the run goes on under the new limit.
    code: |
      ILIMIT 1
      ILIMIT 2
      PUSH 7
      DUP
      HALT
    expect: {status: step-limit, steps: 4, pc: 7, msp: 10, ilimit: 0}

  - name: lifted-just-in-time
    why: The last allowed instruction may lift the limit, although that too leaves it at 0.
    code: |
      ILIMIT 1
      ILIMIT 0
      PUSH 7
      PRINTI
      HALT
    expect: {status: halted, steps: 5, ilimit: 0, output: "7"}

  - name: ends-endless-loop
    why: The limit is what stops a looping test program, here between a PUSH and its BR.
    code: |
      ILIMIT 7
      again: PUSH again
      BR
    expect: {status: step-limit, steps: 8, pc: 4, msp: 6, ilimit: 0}
