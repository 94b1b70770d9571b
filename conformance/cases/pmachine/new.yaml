version: 1
rule: pmachine/new
cases:
  - name: first-object
    why: The heap grows down from the store's end, and the pointer names the object's lowest cell.
    choices: {store-size: 64}
    given: {sp: 3, ep: 10, store: {0: i 99, 2: a 1, 3: i 3}}
    code: new
    steps: 1
    expect: {sp: 1, np: 61, store: {1: a 61}}

  - name: second-object
    why: The next object lies just below the last, whatever the pointer held.
    choices: {store-size: 64}
    given: {sp: 3, ep: 10, np: 56, store: {0: i 99, 1: a 56, 2: a 1, 3: i 2, 56: i 5}}
    code: new
    steps: 1
    expect: {sp: 1, np: 54, store: {1: a 54}}

  - name: pointer-on-heap
    why: A list grows by setting a pointer that itself lives on the heap.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {0: i 99, 1: a 57, 2: i 2, 56: i 5, 57: a 0}}
    code: new
    steps: 1
    expect: {sp: 0, np: 54, store: {57: a 54}}

  - name: clears-nothing
    why: A new object holds whatever its cells held before.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0, 2: i 2, 54: i 41, 55: b t}}
    code: new
    steps: 1
    expect: {sp: 0, np: 54, store: {0: a 54}}

  - name: size-zero
    why: An empty object takes no room but still sets the pointer.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0, 2: i 0}}
    code: new
    steps: 1
    expect: {sp: 0, np: 56, store: {0: a 56}}

  - name: just-fits
    why: The heap may come down to the cell above EP.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0, 2: i 45}}
    code: new
    steps: 1
    expect: {sp: 0, np: 11, store: {0: a 11}}

  - name: meets-ep
    why: The cell at EP belongs to the stack, even while SP is far below it.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0, 2: i 46}}
    code: new
    steps: 1
    expect: {trap: store-overflow}

  - name: larger-than-store
    why: A size beyond NP must not wrap round into a large address.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0, 2: i 1000}}
    code: new
    steps: 1
    expect: {trap: store-overflow}

  - name: overflow-before-pointer
    why: The row tests for room before it writes the pointer.
    choices: {store-size: 64}
    given: {sp: 1, ep: 10, np: 56, store: {0: a -1, 1: i 50}}
    code: new
    steps: 1
    expect: {trap: store-overflow}

  - name: negative-size
    why: A negative size would hand back cells that are still in use.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0, 2: i -1}}
    code: new
    steps: 1
    expect: {trap: bad-operand}

  - name: pointer-outside-store
    why: When the pointer cannot be written, NP does not move either.
    choices: {store-size: 64}
    given: {sp: 1, ep: 10, np: 56, store: {0: a 64, 1: i 2}}
    code: new
    steps: 1
    expect: {trap: bad-address}

  - name: operands-swapped
    why: The pointer's address goes below and the size on top.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: i 2, 2: a 0}}
    code: new
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-size
    why: The size is computed at run time and must be defined.
    choices: {store-size: 64}
    given: {sp: 2, ep: 10, np: 56, store: {1: a 0}}
    code: new
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: A size alone leaves no pointer to set.
    choices: {store-size: 64}
    given: {sp: 0, ep: 10, np: 56, store: {0: i 2}}
    code: new
    steps: 1
    expect: {trap: stack-underflow}
