version: 1
rule: pmachine/ujp
cases:
  - name: forwards
    why: The target is absolute, and the stack is left alone.
    given: {sp: 0, store: {0: i 99}}
    code: |
      ujp end
      ldc i 1
      ldc i 2
      end: stp
    steps: 1
    expect: {pc: 3}

  - name: backwards
    why: A loop closes with a jump back, and instruction 0 is a legal target.
    given: {pc: 2}
    code: |
      top: ldc i 1
      ldc i 2
      ujp top
      stp
    steps: 1
    expect: {pc: 0}

  - name: to-itself
    why: The jump overrides the advance that PC has already made.
    given: {pc: 1}
    code: |
      stp
      here: ujp here
      stp
    steps: 1
    expect: {pc: 1}

  - name: past-the-code
    why: The jump itself traps when its target lies just past the last instruction.
    code: |
      ujp 2
      stp
    steps: 1
    expect: {trap: bad-jump}
