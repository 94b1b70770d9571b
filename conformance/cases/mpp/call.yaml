version: 1
rule: mpp/call
cases:
  - name: pushes-return-address
    why: CALL saves only the address after its own; the links are the business of the code around it.
    given: {ic: 2, sp: -5, fp: -3, r: -1, stack: {-5: 99}}
    code: |
      LIT 1
      CALL 5
      JMP 0
      LIT 2
      RET 0
    steps: 1
    expect: {ic: 5, sp: -6, stack: {-6: 3}}

  - name: backward
    why: A recursive call goes to a lower address, and the first instruction has address 1.
    given: {ic: 3, sp: -4, fp: -2, stack: {-4: 99, -5: 77}}
    code: |
      LIT 1
      LIT 2
      CALL 1
      JMP 0
    steps: 1
    expect: {ic: 1, sp: -5, stack: {-5: 4}}

  - name: last-instruction
    why: The return address is not checked until RET uses it, so it may lie past the code.
    given: {ic: 2, sp: -4, stack: {-4: 99}}
    code: |
      LIT 1
      CALL 1
    steps: 1
    expect: {ic: 1, sp: -5, stack: {-5: 3}}

  - name: zero-halts
    why: Any row that sets IC to 0 stops the machine, but only after the whole row has run.
    given: {sp: -4, stack: {-4: 99}}
    code: CALL 0
    steps: 1
    expect: {status: halted, ic: 0, sp: -5, stack: {-5: 2}}

  - name: takes-last-cell
    why: One free cell is enough for a call.
    choices: {store-size: 8}
    given: {sp: -7, stack: {-7: 99}}
    code: |
      CALL 3
      JMP 0
      RET 0
    steps: 1
    expect: {ic: 3, sp: -8, stack: {-8: 2}}

  - name: full-stack
    why: Runaway recursion ends when there is no cell for the return address.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: |
      CALL 2
      RET 0
    steps: 1
    expect: {trap: store-overflow}

  - name: past-the-code
    why: A call to the address after the last instruction traps and pushes nothing.
    given: {sp: -4, stack: {-4: 99}}
    code: |
      CALL 3
      JMP 0
    steps: 1
    expect: {trap: bad-jump}

  - name: full-stack-before-bad-target
    why: The row pushes before it jumps, so the full stack is met first.
    choices: {store-size: 8}
    given: {sp: -8}
    code: CALL 9
    steps: 1
    expect: {trap: store-overflow}
