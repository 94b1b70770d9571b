version: 1
rule: pmachine/fjp
cases:
  - name: false-jumps
    why: The jump is taken on false, and the condition is popped.
    given: {sp: 1, store: {0: i 99, 1: b f}}
    code: |
      fjp else
      ldc i 1
      ldc i 2
      else: stp
    steps: 1
    expect: {pc: 3, sp: 0}

  - name: true-falls-through
    why: The condition is popped whether or not the jump is taken.
    given: {sp: 1, store: {0: i 99, 1: b t}}
    code: |
      fjp else
      ldc i 1
      ldc i 2
      else: stp
    steps: 1
    expect: {pc: 1, sp: 0}

  - name: backwards
    why: A repeat loop goes round again while its condition is false.
    given: {pc: 1, sp: 0, store: {0: b f}}
    code: |
      top: ldc b f
      fjp top
      stp
    steps: 1
    expect: {pc: 0, sp: -1}

  - name: untaken-target-unchecked
    why: Only a jump that is taken can leave the code.
    given: {sp: 0, store: {0: b t}}
    code: |
      fjp 7
      stp
    steps: 1
    expect: {pc: 1, sp: -1}

  - name: past-the-code
    why: A jump that traps does not pop its condition.
    given: {sp: 0, store: {0: b f}}
    code: |
      fjp 2
      stp
    steps: 1
    expect: {trap: bad-jump}

  - name: integer-condition
    why: Zero is not false on a typed machine.
    given: {sp: 0, store: {0: i 0}}
    code: |
      fjp end
      end: stp
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-condition
    why: A flag that was never set chooses neither branch.
    given: {sp: 0}
    code: |
      fjp end
      end: stp
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is no condition to test.
    code: |
      fjp end
      end: stp
    steps: 1
    expect: {trap: stack-underflow}
