version: 1
rule: mpp/jmp
cases:
  - name: forward
    why: The target is an absolute address, and may be the last instruction.
    given: {ic: 2, sp: -4, fp: -2, stack: {-4: 99}}
    code: |
      LIT 1
      JMP 4
      LIT 2
      LIT 3
    steps: 1
    expect: {ic: 4}

  - name: backward
    why: Addresses count from 1, so JMP 1 goes to the first instruction.
    given: {ic: 3, sp: -4, fp: -2, stack: {-4: 99}}
    code: |
      LIT 1
      LIT 2
      JMP 1
    steps: 1
    expect: {ic: 1}

  - name: to-itself
    why: IC does not advance after a jump has set it.
    code: "again: JMP again"
    steps: 3
    expect: {ic: 1}

  - name: zero-halts
    why: >-
      MPP has no stop instruction: JMP 0 stops it, and counts as a step.
    given: {sp: -4, fp: -2, stack: {-4: 99}}
    code: |
      JMP 0
      LIT 1
    steps: 1
    expect: {status: halted, ic: 0}

  - name: halting-prints-values
    why: The in/out cells are printed from -1 downward, wherever FP and SP are by then.
    given: {sp: -5, fp: -4, stack: {-2: -8, -3: 77}}
    code: JMP 0
    input: "3 4"
    steps: 1
    expect: {status: halted, ic: 0, output: "3\n-8\n"}

  - name: past-the-code
    why: The jump itself traps when there is no instruction at its target.
    code: |
      JMP 3
      LIT 1
    steps: 1
    expect: {trap: bad-jump}
