version: 1
rule: mpp/sub-sp
cases:
  - name: reserves-locals
    why: The stack grows downward, so subtracting from SP makes room for locals.
    given: {sp: -5, fp: -5, r: -1, stack: {-5: 99}}
    code: SUB SP, 3
    steps: 1
    expect: {sp: -8}

  - name: clears-nothing
    why: New locals hold whatever an earlier frame left in their cells.
    given: {sp: -4, fp: -3, stack: {-4: 99, -5: 77, -6: 66}}
    code: SUB SP, 2
    steps: 1
    expect: {sp: -6, stack: {-5: 77, -6: 66}}

  - name: no-locals
    why: A block without variables still has the instruction, with 0.
    given: {sp: -5, fp: -5, stack: {-5: 99}}
    code: SUB SP, 0
    steps: 1
    expect: {sp: -5}

  - name: fills-the-stack
    why: The locals may reach the last cell exactly.
    choices: {store-size: 8}
    given: {sp: -3, fp: -3}
    code: SUB SP, 5
    steps: 1
    expect: {sp: -8}

  - name: one-too-many
    why: The room is checked when it is reserved, although no cell is written.
    choices: {store-size: 8}
    given: {sp: -3, fp: -3}
    code: SUB SP, 6
    steps: 1
    expect: {trap: store-overflow}

  - name: largest-count
    why: The count has no sign, so 2^32 - 1 must not be taken for -1.
    given: {sp: -3}
    code: SUB SP, 4294967295
    steps: 1
    expect: {trap: store-overflow}
