version: 1
rule: mpp/push-fp
cases:
  - name: saves-dynamic-link
    why: Entry code pushes the address in FP, not the cell that FP points at.
    given: {sp: -7, fp: -4, r: -2, stack: {-4: 55, -7: 99}}
    code: PUSH FP
    steps: 1
    expect: {sp: -8, stack: {-8: -4}}

  - name: zero-offset
    why: PUSH FP+0 is the same instruction as PUSH FP.
    given: {sp: -5, fp: -3, r: -1, stack: {-3: 55, -5: 99}}
    code: PUSH FP+0
    steps: 1
    expect: {sp: -6, stack: {-6: -3}}

  - name: any-integer
    why: FP is only copied here, so it need not name a cell.
    given: {sp: -2, fp: 9223372036854775807, stack: {-2: 99}}
    code: PUSH FP
    steps: 1
    expect: {sp: -3, stack: {-3: 9223372036854775807}}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: PUSH FP
    steps: 1
    expect: {trap: store-overflow}
