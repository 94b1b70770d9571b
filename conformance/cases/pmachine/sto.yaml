version: 1
rule: pmachine/sto
cases:
  - name: integer
    why: The address lies below the value, and both are popped.
    given: {sp: 3, store: {0: i 99, 1: i 5, 2: a 1, 3: i 42}}
    code: sto i
    steps: 1
    expect: {sp: 1, store: {1: i 42}}

  - name: real-changes-tag
    why: The old contents are not checked, so the cell takes the tag of the new value.
    given: {sp: 3, store: {0: i 5, 1: i 99, 2: a 0, 3: r 2.5}}
    code: sto r
    steps: 1
    expect: {sp: 1, store: {0: r 2.5}}

  - name: boolean
    why: The first assignment makes a variable defined.
    given: {sp: 3, store: {0: i 99, 2: a 1, 3: b f}}
    code: sto b
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: character
    why: The letter describes the value and not the address.
    given: {sp: 3, store: {0: i 99, 1: "c 'a'", 2: a 1, 3: "c 'x'"}}
    code: sto c
    steps: 1
    expect: {sp: 1, store: {1: "c 'x'"}}

  - name: address
    why: Of two addresses the lower is the target.
    given: {sp: 3, store: {0: i 99, 1: i 98, 2: a 1, 3: a 0}}
    code: sto a
    steps: 1
    expect: {sp: 1, store: {1: a 0}}

  - name: heap-cell
    why: Assignment through a pointer writes the heap and may empty the stack.
    choices: {store-size: 64}
    given: {sp: 1, np: 56, store: {0: a 63, 1: i 42, 63: i 5}}
    code: sto i
    steps: 1
    expect: {sp: -1, store: {63: i 42}}

  - name: onto-own-address
    why: The target may be the very cell that held the address.
    given: {sp: 2, store: {0: i 99, 1: a 1, 2: i 42}}
    code: sto i
    steps: 1
    expect: {sp: 0, store: {1: i 42}}

  - name: untyped-integer-address
    why: Untyped code may use an integer as an address.
    given: {sp: 3, store: {0: i 99, 1: i 5, 2: i 1, 3: b t}}
    code: sto
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: untyped-undefined
    why: An untyped store moves an undefined cell without complaint.
    given: {sp: 2, store: {0: i 5, 1: a 0}}
    code: sto
    steps: 1
    expect: {sp: 0, store: {0: undefined}}

  - name: integer-address
    why: Typed code may not use an integer as an address.
    given: {sp: 2, store: {0: i 5, 1: i 0, 2: i 42}}
    code: sto i
    steps: 1
    expect: {trap: type-mismatch}

  - name: wrong-type
    why: The value must have the type that the letter names.
    given: {sp: 2, store: {0: i 5, 1: a 0, 2: b t}}
    code: sto i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-address
    why: A pointer that was never set names no target.
    given: {sp: 2, store: {0: i 5, 2: i 42}}
    code: sto i
    steps: 1
    expect: {trap: undefined-value}

  - name: value-before-address
    why: The right side of the assignment is met first, so its fault names the trap.
    given: {sp: 2, store: {0: i 5, 1: b t}}
    code: sto i
    steps: 1
    expect: {trap: undefined-value}

  - name: negative-address
    why: There is no cell below cell 0.
    given: {sp: 1, store: {0: a -1, 1: i 42}}
    code: sto i
    steps: 1
    expect: {trap: bad-address}

  - name: past-the-store
    why: A write outside the store is a fault and not a larger store.
    choices: {store-size: 64}
    given: {sp: 1, store: {0: a 200, 1: i 42}}
    code: sto i
    steps: 1
    expect: {trap: bad-address}

  - name: one-operand
    why: A value alone has nowhere to go.
    given: {sp: 0, store: {0: i 42}}
    code: sto i
    steps: 1
    expect: {trap: stack-underflow}
