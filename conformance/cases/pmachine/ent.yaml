version: 1
rule: pmachine/ent
cases:
  - name: sets-both
    why: The second operand sizes the frame, and the first counts from the new SP.
    given: {sp: 11, mp: 6, ep: 14, store: {11: i 42}}
    code: ent 3 8
    steps: 1
    expect: {sp: 13, ep: 16}

  - name: main-program
    why: One instruction does the work of ssp 7 and sep 4.
    code: ent 4 7
    steps: 1
    expect: {sp: 6, ep: 10}

  - name: just-below-heap
    why: The stack may reach the cell below the heap.
    choices: {store-size: 64}
    given: {sp: 10, mp: 6, np: 56}
    code: ent 42 8
    steps: 1
    expect: {sp: 13, ep: 55}

  - name: meets-heap
    why: When the test of EP fails, SP does not move either.
    choices: {store-size: 64}
    given: {sp: 10, mp: 6, np: 56}
    code: ent 43 8
    steps: 1
    expect: {trap: store-overflow}

  - name: past-the-store
    why: The frame alone can be too large for the store.
    choices: {store-size: 64}
    given: {sp: 10, mp: 6}
    code: ent 0 59
    steps: 1
    expect: {trap: store-overflow}

  - name: negative-mp
    why: A damaged dynamic link is found out when SP is next computed from MP.
    given: {sp: 10, mp: 6, store: {8: a -2, 9: a 5, 10: a 1}}
    code: |
      retp
      ent 3 1
    steps: 2
    expect: {trap: stack-underflow, pc: 1, sp: 5, mp: -2, ep: 5}

  - name: lowers-sp
    why: SP is set from MP, so it may fall, and the next push lands just above it.
    given: {sp: 3, store: {0: i 11, 1: i 22, 2: i 33, 3: i 44}}
    code: |
      ent 4 2
      ldc i 7
    steps: 2
    expect: {sp: 2, ep: 5, store: {2: i 7}}
