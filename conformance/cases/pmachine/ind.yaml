version: 1
rule: pmachine/ind
cases:
  - name: integer
    why: The address on top is replaced by what it points to.
    given: {sp: 2, store: {0: i 99, 1: i 42, 2: a 1}}
    code: ind i
    steps: 1
    expect: {sp: 2, store: {2: i 42}}

  - name: real
    why: The letter describes the result, and the operand is always an address.
    given: {sp: 2, store: {0: r 2.5, 1: i 99, 2: a 0}}
    code: ind r
    steps: 1
    expect: {sp: 2, store: {2: r 2.5}}

  - name: boolean
    why: The top changes its tag along with its value.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: a 1}}
    code: ind b
    steps: 1
    expect: {sp: 2, store: {2: b f}}

  - name: character
    why: The cell that is read stays as it was.
    given: {sp: 2, store: {0: i 99, 1: "c 'x'", 2: a 1}}
    code: ind c
    steps: 1
    expect: {sp: 2, store: {2: "c 'x'"}}

  - name: follows-one-pointer
    why: Each ind follows exactly one link of a chain.
    given: {sp: 2, store: {0: i 99, 1: a 0, 2: a 1}}
    code: ind a
    steps: 1
    expect: {sp: 2, store: {2: a 0}}

  - name: heap-cell
    why: Dereferencing a pointer reads the heap.
    choices: {store-size: 64}
    given: {sp: 1, np: 56, store: {0: i 99, 1: a 57, 56: i 41, 57: i 42}}
    code: ind i
    steps: 1
    expect: {sp: 1, store: {1: i 42}}

  - name: untyped-integer-address
    why: Untyped code may use an integer as an address.
    given: {sp: 2, store: {0: i 99, 1: r 2.5, 2: i 1}}
    code: ind
    steps: 1
    expect: {sp: 2, store: {2: r 2.5}}

  - name: untyped-undefined
    why: With no type letter there is no condition, so even an undefined cell is loaded.
    given: {sp: 1, store: {1: a 0}}
    code: ind
    steps: 1
    expect: {sp: 1, store: {1: undefined}}

  - name: integer-address
    why: Typed code may not use an integer as an address.
    given: {sp: 1, store: {0: i 42, 1: i 0}}
    code: ind i
    steps: 1
    expect: {trap: type-mismatch}

  - name: wrong-type
    why: The loaded cell must have the result's type.
    given: {sp: 1, store: {0: b t, 1: a 0}}
    code: ind i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-cell
    why: A typed load catches the use of a variable that was never assigned.
    given: {sp: 1, store: {1: a 0}}
    code: ind i
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-address
    why: Even an untyped load needs a defined address.
    given: {sp: 1, store: {0: i 42}}
    code: ind
    steps: 1
    expect: {trap: undefined-value}

  - name: negative-address
    why: A negative address may be held but not followed.
    given: {sp: 1, store: {0: i 42, 1: a -1}}
    code: ind i
    steps: 1
    expect: {trap: bad-address}

  - name: past-the-store
    why: The first address past the store names no cell.
    choices: {store-size: 64}
    given: {sp: 0, store: {0: a 64}}
    code: ind i
    steps: 1
    expect: {trap: bad-address}

  - name: empty-stack
    why: With SP at -1 there is no address to follow.
    code: ind i
    steps: 1
    expect: {trap: stack-underflow}
