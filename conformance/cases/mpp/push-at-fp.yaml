version: 1
rule: mpp/push-at-fp
cases:
  - name: reads-dynamic-link
    why: The brackets read the cell at FP, which in a frame holds the FP of the caller.
    given: {sp: -8, fp: -6, r: -1, stack: {-5: 31, -6: -2, -7: 33, -8: 99}}
    code: PUSH <FP>
    steps: 1
    expect: {sp: -9, stack: {-9: -2}}

  - name: duplicates-top
    why: Straight after LOAD FP, SP the cell at FP is the top, so it is duplicated.
    given: {sp: -4, fp: -4, stack: {-3: 99, -4: 55}}
    code: PUSH <FP>
    steps: 1
    expect: {sp: -5, stack: {-5: 55}}

  - name: cell-being-pushed
    why: When FP names the new top, the dead value there is copied onto itself.
    given: {sp: -4, fp: -5, stack: {-4: 99, -5: 55}}
    code: PUSH <FP>
    steps: 1
    expect: {sp: -5, stack: {-5: 55}}

  - name: highest-cell
    why: Cell store-size - 1 exists although the stack starts far below it.
    choices: {store-size: 8}
    given: {sp: -2, fp: 7, stack: {7: 55, -2: 99}}
    code: PUSH <FP>
    steps: 1
    expect: {sp: -3, stack: {-3: 55}}

  - name: above-the-store
    why: FP may hold store-size, but no cell has that address.
    choices: {store-size: 8}
    given: {sp: -2, fp: 8}
    code: PUSH <FP>
    steps: 1
    expect: {trap: bad-address}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: PUSH <FP>
    steps: 1
    expect: {trap: store-overflow}

  - name: full-stack-before-bad-address
    why: The row lowers SP before it reads, so the full stack is met first.
    choices: {store-size: 8}
    given: {sp: -8, fp: -9}
    code: PUSH <FP>
    steps: 1
    expect: {trap: store-overflow}
