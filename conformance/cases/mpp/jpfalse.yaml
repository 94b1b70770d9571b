version: 1
rule: mpp/jpfalse
cases:
  - name: false-jumps
    why: The condition is popped, and 0 takes the jump.
    given: {sp: -5, fp: -3, stack: {-4: 99, -5: 0}}
    code: |
      JPFALSE 4
      LIT 1
      LIT 2
      LIT 3
    steps: 1
    expect: {ic: 4, sp: -4}

  - name: true-falls-through
    why: The condition is popped when the jump is not taken, too.
    given: {sp: -5, fp: -3, stack: {-4: 0, -5: 1}}
    code: |
      JPFALSE 4
      LIT 1
      LIT 2
      LIT 3
    steps: 1
    expect: {ic: 2, sp: -4}

  - name: negative-is-true
    why: Any value but 0 is true.
    given: {sp: -5, fp: -3, stack: {-4: 99, -5: -7}}
    code: |
      JPFALSE 4
      LIT 1
      LIT 2
      LIT 3
    steps: 1
    expect: {ic: 2, sp: -4}

  - name: high-bits-are-true
    why: All 64 bits of the condition count.
    given: {sp: -5, fp: -3, stack: {-4: 99, -5: 4294967296}}
    code: |
      JPFALSE 4
      LIT 1
      LIT 2
      LIT 3
    steps: 1
    expect: {ic: 2, sp: -4}

  - name: zero-halts
    why: A jump to 0 that is taken stops the machine, after the pop.
    given: {sp: -5, stack: {-4: 99, -5: 0}}
    code: |
      JPFALSE 0
      LIT 1
    steps: 1
    expect: {status: halted, ic: 0, sp: -4}

  - name: zero-not-taken
    why: A jump to 0 that is not taken does not stop the machine.
    given: {sp: -5, stack: {-4: 99, -5: 1}}
    code: |
      JPFALSE 0
      LIT 1
    steps: 1
    expect: {ic: 2, sp: -4}

  - name: bad-target-not-taken
    why: The target is checked only if the jump is taken.
    given: {sp: -5, stack: {-4: 99, -5: 1}}
    code: |
      JPFALSE 3
      LIT 1
    steps: 1
    expect: {ic: 2, sp: -4}

  - name: past-the-code
    why: A jump out of the code traps, and the condition stays on the stack.
    given: {sp: -5, stack: {-4: 99, -5: 0}}
    code: |
      JPFALSE 3
      LIT 1
    steps: 1
    expect: {trap: bad-jump}

  - name: no-top-cell
    why: With SP at store-size there is no condition to test.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3, r: -5}
    code: |
      JPFALSE 2
      LIT 1
    steps: 1
    expect: {trap: stack-underflow}
