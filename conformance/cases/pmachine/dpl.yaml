version: 1
rule: pmachine/dpl
cases:
  - name: integer
    why: The top is copied into a new cell.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: dpl i
    steps: 1
    expect: {sp: 2, store: {2: i 7}}

  - name: real
    why: The copy has the original's tag.
    given: {sp: 1, store: {0: i 99, 1: r 2.5}}
    code: dpl r
    steps: 1
    expect: {sp: 2, store: {2: r 2.5}}

  - name: boolean
    why: One cell on the stack is enough.
    given: {sp: 0, store: {0: b f}}
    code: dpl b
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: character
    why: Any type can be duplicated.
    given: {sp: 1, store: {0: i 99, 1: "c 'x'"}}
    code: dpl c
    steps: 1
    expect: {sp: 2, store: {2: "c 'x'"}}

  - name: descriptor-address
    why: Indexing keeps one copy of the descriptor's address for ldd and follows the other.
    given: {sp: 1, store: {0: i 99, 1: a 0}}
    code: dpl a
    steps: 1
    expect: {sp: 2, store: {2: a 0}}

  - name: untyped-undefined
    why: Without a letter an undefined cell is copied without complaint.
    given: {sp: 1, store: {0: i 99, 2: i 5}}
    code: dpl
    steps: 1
    expect: {sp: 2, store: {2: undefined}}

  - name: wrong-type
    why: The dpl i that scheme 20 prints fails on the address that it is meant to copy.
    given: {sp: 0, store: {0: a 5}}
    code: dpl i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A typed copy needs a value.
    given: {sp: 0}
    code: dpl i
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to copy.
    code: dpl i
    steps: 1
    expect: {trap: stack-underflow}

  - name: full-store
    why: The copy needs a cell of its own.
    choices: {store-size: 2}
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: dpl i
    steps: 1
    expect: {trap: store-overflow}
