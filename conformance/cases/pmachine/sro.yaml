version: 1
rule: pmachine/sro
cases:
  - name: integer
    why: The top is popped into the cell that the operand names.
    given: {sp: 3, store: {0: i 99, 1: i 5, 2: i 98, 3: i 42}}
    code: sro i 1
    steps: 1
    expect: {sp: 2, store: {1: i 42}}

  - name: real-changes-tag
    why: The old contents are not checked, so the cell takes the tag of the new value.
    given: {sp: 2, store: {0: i 5, 1: i 99, 2: r 2.5}}
    code: sro r 0
    steps: 1
    expect: {sp: 1, store: {0: r 2.5}}

  - name: boolean
    why: The first assignment makes a variable defined.
    given: {sp: 2, store: {0: i 99, 2: b t}}
    code: sro b 1
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: character
    why: A character is stored as a whole cell.
    given: {sp: 2, store: {0: i 99, 1: "c 'a'", 2: "c 'x'"}}
    code: sro c 1
    steps: 1
    expect: {sp: 1, store: {1: "c 'x'"}}

  - name: address
    why: The address on top is the value here and not the target.
    given: {sp: 2, store: {0: i 99, 1: a 7, 2: a 0}}
    code: sro a 1
    steps: 1
    expect: {sp: 1, store: {1: a 0}}

  - name: ignores-mp
    why: The address is absolute, so a global is reached from any frame.
    given: {sp: 30, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55, 30: i 42}}
    code: sro i 5
    steps: 1
    expect: {sp: 29, store: {5: i 42}}

  - name: heap-cell
    why: An absolute address may lie on the heap.
    choices: {store-size: 64}
    given: {sp: 1, np: 56, store: {0: i 99, 1: i 42, 57: i 5}}
    code: sro i 57
    steps: 1
    expect: {sp: 0, store: {57: i 42}}

  - name: only-cell
    why: The row needs one cell on the stack and no more.
    given: {sp: 0, store: {0: i 42}}
    code: sro i 0
    steps: 1
    expect: {sp: -1}

  - name: untyped-undefined
    why: An untyped store can make a cell undefined again.
    given: {sp: 1, store: {0: i 5}}
    code: sro 0
    steps: 1
    expect: {sp: 0, store: {0: undefined}}

  - name: wrong-type
    why: The value must have the type that the letter names.
    given: {sp: 1, store: {0: i 5, 1: r 2.5}}
    code: sro i 0
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A typed store refuses to spread an undefined cell.
    given: {sp: 1, store: {0: i 5}}
    code: sro i 0
    steps: 1
    expect: {trap: undefined-value}

  - name: past-the-store
    why: A write outside the store is a fault and not a larger store.
    choices: {store-size: 64}
    given: {sp: 0, store: {0: i 42}}
    code: sro i 64
    steps: 1
    expect: {trap: bad-address}

  - name: empty-stack
    why: With SP at -1 there is nothing to store.
    code: sro i 3
    steps: 1
    expect: {trap: stack-underflow}
