version: 1
rule: pmachine/lda
cases:
  - name: local
    why: The result is the variable's absolute address and not its value.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lda 0 5
    steps: 1
    expect: {sp: 30, store: {30: a 29}}

  - name: one-level-up
    why: The static link is followed, and the dynamic link beside it is not.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lda 1 5
    steps: 1
    expect: {sp: 30, store: {30: a 17}}

  - name: two-levels-up
    why: The offset is added once, after the last link.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lda 2 5
    steps: 1
    expect: {sp: 30, store: {30: a 11}}

  - name: frame-itself
    why: Offset 0 gives the static link to pass with a procedure parameter.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lda 1 0
    steps: 1
    expect: {sp: 30, store: {30: a 12}}

  - name: unassigned-variable
    why: A variable has an address before it has a value.
    given: {sp: 5}
    code: lda 0 5
    steps: 1
    expect: {sp: 6, store: {6: a 5}}

  - name: result-outside-store
    why: The address is only computed, so it is not checked against the store.
    choices: {store-size: 64}
    given: {sp: 11, mp: 6}
    code: lda 0 100
    steps: 1
    expect: {sp: 12, store: {12: a 106}}

  - name: address-overflow
    why: The sum must fit the 32 bits of an address.
    given: {sp: 11, mp: 6}
    code: lda 0 2147483642
    steps: 1
    expect: {trap: overflow}

  - name: address-wraps
    why: With wrapping an address is taken modulo 2^32.
    choices: {overflow: wrap}
    given: {sp: 11, mp: 6}
    code: lda 0 2147483643
    steps: 1
    expect: {sp: 12, store: {12: a -2147483647}}

  - name: integer-link
    why: A static link must be an address.
    given: {sp: 11, mp: 6, store: {7: i 0}}
    code: lda 1 5
    steps: 1
    expect: {trap: type-mismatch}

  - name: link-beyond-main
    why: The main program has no static link to follow.
    given: {sp: 5}
    code: lda 1 5
    steps: 1
    expect: {trap: undefined-value}

  - name: link-outside-store
    why: The links on the way are read, so they must lie in the store.
    choices: {store-size: 64}
    given: {sp: 11, mp: 6, store: {7: a 63}}
    code: lda 2 5
    steps: 1
    expect: {trap: bad-address}

  - name: full-store
    why: The address needs a cell of its own.
    choices: {store-size: 12}
    given: {sp: 11, mp: 6}
    code: lda 0 5
    steps: 1
    expect: {trap: store-overflow}
