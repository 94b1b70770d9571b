version: 1
rule: pmachine/mst
cases:
  - name: calls-local-procedure
    why: For a procedure declared in the caller, static and dynamic link are the same.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: mst 0
    steps: 1
    expect: {sp: 34, store: {31: a 24, 32: a 24, 33: a 36}}

  - name: static-link-one-up
    why: A sibling or a recursive call inherits the caller's own static link.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: mst 1
    steps: 1
    expect: {sp: 34, store: {31: a 12, 32: a 24, 33: a 36}}

  - name: static-link-two-up
    why: The static link climbs two frames of the static chain, while the dynamic link is always MP.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: mst 2
    steps: 1
    expect: {sp: 34, store: {31: a 6, 32: a 24, 33: a 36}}

  - name: from-main
    why: The mark takes five cells, of which the second to the fourth are written.
    given: {sp: 6, ep: 14, store: {5: i 11, 6: i 99}}
    code: mst 0
    steps: 1
    expect: {sp: 11, store: {8: a 0, 9: a 0, 10: a 14}}

  - name: empty-stack
    why: The row has no operands, so it can be a program's first instruction.
    code: mst 0
    steps: 1
    expect: {sp: 4, store: {1: a 0, 2: a 0, 3: a 0}}

  - name: clears-nothing
    why: The cells for the result and the return address keep their old contents.
    given: {sp: 5, ep: 14, store: {6: i 41, 7: i 42, 8: i 43, 9: i 44, 10: i 45}}
    code: mst 0
    steps: 1
    expect: {sp: 10, store: {7: a 0, 8: a 0, 9: a 14}}

  - name: just-fits
    why: The mark may end in the store's last cell.
    choices: {store-size: 11}
    given: {sp: 5, ep: 10}
    code: mst 0
    steps: 1
    expect: {sp: 10, store: {7: a 0, 8: a 0, 9: a 10}}

  - name: no-room-for-return-address
    why: The fifth cell must exist although mst does not write it.
    choices: {store-size: 10}
    given: {sp: 5}
    code: mst 0
    steps: 1
    expect: {trap: store-overflow}

  - name: no-room-for-links
    why: A mark that runs off the store is an overflow of the stack and not a bad address.
    choices: {store-size: 7}
    given: {sp: 5}
    code: mst 0
    steps: 1
    expect: {trap: store-overflow}

  - name: integer-link
    why: A static link must be an address.
    given: {sp: 11, mp: 6, store: {7: i 0}}
    code: mst 1
    steps: 1
    expect: {trap: type-mismatch}

  - name: link-beyond-main
    why: The main program has no static link to hand on.
    given: {sp: 5}
    code: mst 1
    steps: 1
    expect: {trap: undefined-value}

  - name: link-outside-store
    why: Each link on the way must lie in the store.
    given: {sp: 11, mp: 6, store: {7: a -2}}
    code: mst 2
    steps: 1
    expect: {trap: bad-address}
