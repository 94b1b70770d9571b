version: 1
rule: mpp/push-constant
cases:
  - name: grows-downward
    why: A push lowers SP first and then writes, so SP always points at the top.
    given: {sp: -5, fp: -3, r: -1, stack: {-5: 99}}
    code: PUSH 42
    steps: 1
    expect: {sp: -6, stack: {-6: 42}}

  - name: first-cell
    why: From the start state the first push lands in cell -1.
    code: PUSH -7
    steps: 1
    expect: {sp: -1, stack: {-1: -7}}

  - name: largest
    why: A constant has all 64 bits of a cell.
    given: {sp: -2, stack: {-2: 99}}
    code: PUSH 9223372036854775807
    steps: 1
    expect: {sp: -3, stack: {-3: 9223372036854775807}}

  - name: takes-last-cell
    why: Cell -store-size is part of the stack.
    choices: {store-size: 8}
    given: {sp: -7, stack: {-7: 99}}
    code: PUSH 42
    steps: 1
    expect: {sp: -8, stack: {-8: 42}}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: PUSH 42
    steps: 1
    expect: {trap: store-overflow}

  - name: default-store-is-full
    why: The default stack ends at cell -1048576.
    given: {sp: -1048576}
    code: PUSH 42
    steps: 1
    expect: {trap: store-overflow}
