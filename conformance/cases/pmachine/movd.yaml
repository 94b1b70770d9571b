version: 1
rule: pmachine/movd
cases:
  - name: updates-descriptor
    why: The callee must index its own copy, so the descriptor is pointed at it.
    given: {sp: 4, store: {0: i 11, 1: i 22, 2: a -1, 3: i 2, 4: i 1}}
    code: movd 2
    steps: 1
    expect: {sp: 6, store: {2: a 4, 5: i 11, 6: i 22}}

  - name: in-a-frame
    why: The descriptor is found from MP, and the real start is the fictitious one plus the subtrahend.
    given: {sp: 18, mp: 9, ep: 24, store: {5: i 11, 6: i 22, 7: i 33, 8: i 99, 10: a 0, 11: a 0, 12: a 24, 14: a 3, 15: i 3, 16: i 2, 17: i 2, 18: i 4}}
    code: movd 5
    steps: 1
    expect: {sp: 21, store: {14: a 17, 19: i 11, 20: i 22, 21: i 33}}

  - name: lower-bound-zero
    why: With a subtrahend of zero the descriptor holds the copy's real start.
    given: {sp: 5, store: {0: i 99, 1: i 11, 2: i 22, 3: a 1, 4: i 2, 5: i 0}}
    code: movd 3
    steps: 1
    expect: {sp: 7, store: {3: a 6, 6: i 11, 7: i 22}}

  - name: negative-subtrahend
    why: A negative lower bound puts the fictitious start above the real one.
    given: {sp: 5, store: {0: i 99, 1: i 11, 2: i 22, 3: a 4, 4: i 2, 5: i -3}}
    code: movd 3
    steps: 1
    expect: {sp: 7, store: {3: a 9, 6: i 11, 7: i 22}}

  - name: from-heap
    why: The caller's array may lie on the heap.
    choices: {store-size: 64}
    given: {sp: 3, np: 56, store: {0: i 99, 1: a 55, 2: i 3, 3: i 2, 57: i 11, 58: i 22, 59: i 33}}
    code: movd 1
    steps: 1
    expect: {sp: 6, store: {1: a 2, 4: i 11, 5: i 22, 6: i 33}}

  - name: copies-anything
    why: Components keep their tags, and an undefined one stays undefined.
    given: {sp: 5, store: {0: r 2.5, 2: "c 'x'", 3: a 0, 4: i 3, 5: i 0, 7: i 5}}
    code: movd 3
    steps: 1
    expect: {sp: 8, store: {3: a 6, 6: r 2.5, 7: undefined, 8: "c 'x'"}}

  - name: size-zero
    why: An empty array copies nothing, yet its descriptor is redirected.
    given: {sp: 3, store: {0: i 99, 1: a 20, 2: i 0, 3: i 1}}
    code: movd 1
    steps: 1
    expect: {sp: 3, store: {1: a 3}}

  - name: overlap-repeats
    why: Copying runs forwards, and each round reads what the earlier rounds wrote.
    given: {sp: 3, store: {0: a 3, 1: i 3, 2: i 0, 3: i 11, 4: i 22, 5: i 33}}
    code: movd 0
    steps: 1
    expect: {sp: 6, store: {0: a 4, 4: i 11, 5: i 11, 6: i 11}}

  - name: just-fits
    why: The copy may end in the store's last cell.
    choices: {store-size: 7}
    given: {sp: 4, store: {0: i 11, 1: i 22, 2: a 0, 3: i 2, 4: i 0}}
    code: movd 2
    steps: 1
    expect: {sp: 6, store: {2: a 5, 5: i 11, 6: i 22}}

  - name: no-room
    why: The size is known only at run time, so no sep has vouched for it.
    choices: {store-size: 6}
    given: {sp: 4, store: {0: i 11, 1: i 22, 2: a 0, 3: i 2, 4: i 0}}
    code: movd 2
    steps: 1
    expect: {trap: store-overflow}

  - name: negative-size
    why: A negative size would lower SP into the frame.
    given: {sp: 2, store: {0: a 0, 1: i -1, 2: i 0}}
    code: movd 0
    steps: 1
    expect: {trap: bad-operand}

  - name: source-past-the-store
    why: Every component must lie in the store.
    choices: {store-size: 64}
    given: {sp: 2, np: 56, store: {0: a 62, 1: i 2, 2: i 1, 63: i 11}}
    code: movd 0
    steps: 1
    expect: {trap: bad-address}

  - name: descriptor-past-the-store
    why: The descriptor itself must lie in the store.
    choices: {store-size: 64}
    given: {sp: 0, store: {0: i 99}}
    code: movd 64
    steps: 1
    expect: {trap: bad-address}

  - name: address-overflow
    why: The copy's fictitious start must fit the 32 bits of an address.
    given: {sp: 3, store: {0: i 11, 1: a 2147483647, 2: i 1, 3: i -2147483647}}
    code: movd 1
    steps: 1
    expect: {trap: overflow}

  - name: address-wraps
    why: With wrapping the new fictitious start is taken modulo 2^32.
    choices: {overflow: wrap}
    given: {sp: 3, store: {0: i 11, 1: a 2147483647, 2: i 1, 3: i -2147483647}}
    code: movd 1
    steps: 1
    expect: {sp: 4, store: {1: a -2147483645, 4: i 11}}

  - name: real-size
    why: A descriptor starts with an address and two integers.
    given: {sp: 3, store: {0: i 11, 1: a 0, 2: r 1.0, 3: i 0}}
    code: movd 1
    steps: 1
    expect: {trap: type-mismatch}

  - name: integer-start
    why: The fictitious start is an address, even when it names no cell.
    given: {sp: 3, store: {0: i 11, 1: i 0, 2: i 1, 3: i 0}}
    code: movd 1
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-subtrahend
    why: Without the subtrahend the real start cannot be found.
    given: {sp: 3, store: {0: i 11, 1: a 0, 2: i 1}}
    code: movd 1
    steps: 1
    expect: {trap: undefined-value}

  - name: start-is-the-descriptor
    why: Here a machine that takes the first cell for a pointer to the descriptor gets as far as its other mistakes.
    given: {sp: 4, store: {0: i 11, 1: i 22, 2: a 2, 3: i 2, 4: i -2}}
    code: movd 2
    steps: 1
    expect: {sp: 6, store: {2: a 7, 5: i 11, 6: i 22}}
