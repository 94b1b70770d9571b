version: 1
rule: pmachine/movs
cases:
  - name: copies-record
    why: The block replaces its own address, with its cells in order and their tags kept.
    given: {sp: 5, store: {0: i 99, 1: i 11, 2: r 2.5, 3: b t, 4: i 98, 5: a 1}}
    code: movs 3
    steps: 1
    expect: {sp: 7, store: {5: i 11, 6: r 2.5, 7: b t}}

  - name: one-cell
    why: A block of one cell is an ind.
    given: {sp: 2, store: {0: i 99, 1: i 42, 2: a 1}}
    code: movs 1
    steps: 1
    expect: {sp: 2, store: {2: i 42}}

  - name: size-zero
    why: An empty block only pops its address.
    given: {sp: 1, store: {0: i 99, 1: a 0}}
    code: movs 0
    steps: 1
    expect: {sp: 0}

  - name: from-heap
    why: A record behind a pointer can be passed by value.
    choices: {store-size: 64}
    given: {sp: 1, np: 56, store: {0: i 99, 1: a 62, 62: i 41, 63: a 56}}
    code: movs 2
    steps: 1
    expect: {sp: 2, store: {1: i 41, 2: a 56}}

  - name: copies-undefined
    why: A record may be passed before all its fields are set.
    given: {sp: 2, store: {1: i 22, 2: a 0}}
    code: movs 2
    steps: 1
    expect: {sp: 3, store: {2: undefined, 3: i 22}}

  - name: includes-own-address
    why: Copying runs backwards, so the address is overwritten last.
    given: {sp: 2, store: {0: i 11, 1: i 22, 2: a 0}}
    code: movs 3
    steps: 1
    expect: {sp: 4, store: {2: i 11, 3: i 22, 4: a 0}}

  - name: overlap-above
    why: Each round reads what the earlier rounds wrote, so this is no overlap-safe block move.
    given: {sp: 0, store: {0: a 1, 1: i 11, 2: i 22, 3: i 33}}
    code: movs 3
    steps: 1
    expect: {sp: 2, store: {0: i 33, 1: i 33, 2: i 33}}

  - name: just-fits
    why: The copy may end in the store's last cell.
    choices: {store-size: 4}
    given: {sp: 2, store: {0: i 11, 1: i 22, 2: a 0}}
    code: movs 2
    steps: 1
    expect: {sp: 3, store: {2: i 11, 3: i 22}}

  - name: no-room
    why: The whole copy must fit in the store.
    choices: {store-size: 5}
    given: {sp: 3, store: {0: i 11, 1: i 22, 2: i 33, 3: a 0}}
    code: movs 3
    steps: 1
    expect: {trap: store-overflow}

  - name: source-past-the-store
    why: The block's last cell must exist as well as its first.
    choices: {store-size: 64}
    given: {sp: 0, np: 56, store: {0: a 62, 62: i 41, 63: i 42}}
    code: movs 3
    steps: 1
    expect: {trap: bad-address}

  - name: source-below-zero
    why: A fault in the last round undoes the earlier ones.
    given: {sp: 1, store: {0: i 11, 1: a -1}}
    code: movs 2
    steps: 1
    expect: {trap: bad-address}

  - name: boolean-operand
    why: The top must be the block's address.
    given: {sp: 1, store: {0: i 11, 1: b f}}
    code: movs 1
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-address
    why: The contents may be undefined, but their address may not.
    given: {sp: 1, store: {0: i 11}}
    code: movs 2
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is no address to copy from.
    code: movs 2
    steps: 1
    expect: {trap: stack-underflow}
