version: 1
rule: pmachine/step
cases:
  - name: runs-off-the-end
    why: The last instruction completes, and it is the next fetch that traps.
    code: |
      ldc i 7
      ldc i 3
    expect: {trap: bad-jump, pc: 2, sp: 1, store: {0: i 7, 1: i 3}, steps: 2}

  - name: falls-through-last-jump
    why: A conditional jump cannot end a program.
    code: |
      top: ldc b t
      fjp top
    expect: {trap: bad-jump, pc: 2, sp: -1, steps: 2}

  - name: output-survives
    why: What was printed before a missing stp stays printed.
    code: |
      ldc i 7
      out i
    expect: {trap: bad-jump, output: "7", steps: 2}

  - name: advances-in-order
    why: Each step fetches at PC and advances it by one.
    code: |
      ldc i 7
      ldc i 3
      sub i
      stp
    steps: 2
    expect: {pc: 2, sp: 1, store: {0: i 7, 1: i 3}}
