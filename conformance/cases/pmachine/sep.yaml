version: 1
rule: pmachine/sep
cases:
  - name: reserves-stack
    why: EP is counted from SP and not from MP or the old EP.
    given: {sp: 12, mp: 6, ep: 14}
    code: sep 4
    steps: 1
    expect: {ep: 16}

  - name: lowers-ep
    why: A callee may need less than its caller reserved.
    given: {sp: 10, mp: 6, ep: 30}
    code: sep 2
    steps: 1
    expect: {ep: 12}

  - name: depth-zero
    why: A body that pushes nothing ends where its variables do.
    given: {sp: 7}
    code: sep 0
    steps: 1
    expect: {ep: 7}

  - name: just-below-heap
    why: The stack may reach the cell below the heap.
    choices: {store-size: 64}
    given: {sp: 10, np: 56}
    code: sep 45
    steps: 1
    expect: {ep: 55}

  - name: meets-heap
    why: The cell at NP belongs to the heap, so equality is a collision.
    choices: {store-size: 64}
    given: {sp: 10, np: 56}
    code: sep 46
    steps: 1
    expect: {trap: store-overflow}

  - name: past-empty-heap
    why: With an empty heap NP is the store's size, so the same test guards the store's end.
    choices: {store-size: 64}
    given: {sp: 10}
    code: sep 500
    steps: 1
    expect: {trap: store-overflow}

  - name: greatest-depth
    why: A huge depth must not wrap round into a small EP.
    given: {sp: 10}
    code: sep 4294967295
    steps: 1
    expect: {trap: store-overflow}
