version: 1
rule: pmachine/stp
cases:
  - name: halts
    why: Stopping counts as a step, advances PC and leaves the stack as it is.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: |
      stp
      ldc i 1
    steps: 1
    expect: {status: halted, pc: 1, steps: 1}

  - name: last-instruction
    why: PC may rest past the code once nothing more is fetched.
    code: |
      ldc i 7
      stp
    expect: {pc: 2, sp: 0, store: {0: i 7}, steps: 2}

  - name: inside-a-procedure
    why: The machine stops at once and unwinds no frame.
    given: {sp: 10, mp: 6, ep: 14, store: {7: a 0, 8: a 0, 9: a 12, 10: a 1}}
    code: |
      stp
      retp
    steps: 1
    expect: {status: halted, pc: 1}
