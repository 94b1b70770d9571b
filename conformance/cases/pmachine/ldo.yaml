version: 1
rule: pmachine/ldo
cases:
  - name: integer
    why: The operand is the address of the cell to copy to the top.
    given: {sp: 2, store: {0: i 99, 1: i 42, 2: i 98}}
    code: ldo i 1
    steps: 1
    expect: {sp: 3, store: {3: i 42}}

  - name: real
    why: Cell 0 is an ordinary cell.
    given: {sp: 1, store: {0: r 2.5, 1: i 99}}
    code: ldo r 0
    steps: 1
    expect: {sp: 2, store: {2: r 2.5}}

  - name: boolean
    why: The old top can be loaded by its address like any other cell.
    given: {sp: 1, store: {0: i 99, 1: b t}}
    code: ldo b 1
    steps: 1
    expect: {sp: 2, store: {2: b t}}

  - name: character
    why: A character takes a whole cell.
    given: {sp: 2, store: {0: i 99, 1: "c 'x'", 2: i 98}}
    code: ldo c 1
    steps: 1
    expect: {sp: 3, store: {3: "c 'x'"}}

  - name: address
    why: Loading a pointer does not follow it.
    given: {sp: 2, store: {0: i 99, 1: a 0, 2: i 98}}
    code: ldo a 1
    steps: 1
    expect: {sp: 3, store: {3: a 0}}

  - name: ignores-mp
    why: The address is absolute, so a global is reached from any frame.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: ldo i 5
    steps: 1
    expect: {sp: 30, store: {30: i 11}}

  - name: heap-cell
    why: Stack and heap share one store, and its last cell can be read.
    choices: {store-size: 64}
    given: {sp: 0, np: 56, store: {0: i 99, 63: i 42}}
    code: ldo i 63
    steps: 1
    expect: {sp: 1, store: {1: i 42}}

  - name: untyped-undefined
    why: With no type letter there is no condition, so even an undefined cell is loaded.
    given: {sp: 1, store: {1: i 99, 2: i 5}}
    code: ldo 0
    steps: 1
    expect: {sp: 2, store: {2: undefined}}

  - name: wrong-type
    why: The loaded cell must have the result's type.
    given: {sp: 0, store: {0: r 2.5}}
    code: ldo i 0
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-cell
    why: A typed load catches the use of a variable that was never assigned.
    given: {sp: 1, store: {1: i 99}}
    code: ldo i 0
    steps: 1
    expect: {trap: undefined-value}

  - name: past-the-store
    why: The last cell's address is one less than the store's size.
    choices: {store-size: 64}
    given: {sp: 0, store: {0: i 99}}
    code: ldo i 64
    steps: 1
    expect: {trap: bad-address}

  - name: full-store
    why: The copy needs a cell of its own.
    choices: {store-size: 2}
    given: {sp: 1, store: {0: i 99, 1: i 98}}
    code: ldo i 0
    steps: 1
    expect: {trap: store-overflow}

  - name: overflow-before-address
    why: The row raises SP before it reads, so that fault comes first.
    choices: {store-size: 2}
    given: {sp: 1, store: {0: i 99, 1: i 98}}
    code: ldo i 9
    steps: 1
    expect: {trap: store-overflow}
