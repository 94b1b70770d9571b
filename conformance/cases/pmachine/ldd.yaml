version: 1
rule: pmachine/ldd
cases:
  - name: reads-descriptor
    why: The descriptor's address lies under the start address and the running index.
    given: {sp: 6, store: {0: i 99, 1: i 11, 2: i 22, 3: i 33, 4: a 1, 5: a 20, 6: i 4}}
    code: ldd 2
    steps: 1
    expect: {sp: 7, store: {7: i 33}}

  - name: offset-zero
    why: Offset 0 reads the very cell that the address names.
    given: {sp: 4, store: {0: i 99, 1: i 11, 2: a 1, 3: a 20, 4: i 4}}
    code: ldd 0
    steps: 1
    expect: {sp: 5, store: {5: i 11}}

  - name: extent-of-second-dimension
    why: With k dimensions the Horner scheme finds its first factor at offset 2k+3.
    given: {sp: 10, store: {0: a 16, 1: i 12, 2: i 4, 3: i 1, 4: i 3, 5: i 0, 6: i 3, 7: i 4, 8: a 0, 9: a 16, 10: i 2}}
    code: ldd 7
    steps: 1
    expect: {sp: 11, store: {11: i 4}}

  - name: descriptor-on-heap
    why: A descriptor may lie on the heap, and three cells on the stack are enough.
    choices: {store-size: 64}
    given: {sp: 2, np: 56, store: {0: a 56, 1: a 20, 2: i 4, 56: a 20, 57: i 6, 58: i 0, 59: i 17}}
    code: ldd 3
    steps: 1
    expect: {sp: 3, store: {3: i 17}}

  - name: any-types-above
    why: The two cells above the address may have any types.
    given: {sp: 4, store: {0: i 11, 1: i 22, 2: a 0, 3: b t, 4: r 2.5}}
    code: ldd 1
    steps: 1
    expect: {sp: 5, store: {5: i 22}}

  - name: loads-only-integers
    why: The result is an integer, so the start address is loaded with ind a instead.
    given: {sp: 3, store: {0: a 20, 1: a 0, 2: a 20, 3: i 4}}
    code: ldd 0
    steps: 1
    expect: {trap: type-mismatch}

  - name: boolean-as-descriptor
    why: The third cell from the top must be an address.
    given: {sp: 3, store: {0: i 11, 1: b t, 2: a 0, 3: i 4}}
    code: ldd 0
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-field
    why: A descriptor must be filled before it is used.
    given: {sp: 4, store: {0: i 11, 2: a 0, 3: a 20, 4: i 4}}
    code: ldd 1
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-middle
    why: The condition names three values, although the row reads only one of them.
    given: {sp: 3, store: {0: i 11, 1: a 0, 3: i 4}}
    code: ldd 0
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-top
    why: The running index must be defined, although the row does not read it.
    given: {sp: 3, store: {0: i 11, 1: a 0, 2: a 20}}
    code: ldd 0
    steps: 1
    expect: {trap: undefined-value}

  - name: past-the-store
    why: The offset can carry a good address out of the store.
    choices: {store-size: 64}
    given: {sp: 2, store: {0: a 60, 1: a 20, 2: i 4}}
    code: ldd 4
    steps: 1
    expect: {trap: bad-address}

  - name: two-operands
    why: The descriptor's address would lie below cell 0.
    given: {sp: 1, store: {0: a 0, 1: i 4}}
    code: ldd 0
    steps: 1
    expect: {trap: stack-underflow}

  - name: full-store
    why: Nothing is popped, so the result needs a new cell.
    choices: {store-size: 4}
    given: {sp: 3, store: {0: i 11, 1: a 0, 2: a 20, 3: i 4}}
    code: ldd 0
    steps: 1
    expect: {trap: store-overflow}

  - name: undefined-middle-on-a-deep-stack
    why: The three values are the top three, however much lies under them.
    given: {sp: 6, store: {0: i 11, 1: i 12, 2: i 13, 3: i 14, 4: a 0, 6: i 4}}
    code: ldd 0
    steps: 1
    expect: {trap: undefined-value}
