version: 1
rule: pmachine/mstf
cases:
  - name: own-parameter
    why: The static link is the one passed with the procedure, in the parameter's second cell.
    given: {sp: 18, mp: 12, ep: 26, store: {13: a 0, 17: a 0, 18: a 6}}
    code: mstf 0 5
    steps: 1
    expect: {sp: 23, store: {20: a 6, 21: a 12, 22: a 26}}

  - name: outer-parameter
    why: The depth finds the frame that holds the parameter and not the callee's surroundings.
    given: {sp: 24, mp: 20, ep: 32, store: {13: a 0, 17: i 99, 18: a 0, 19: a 6, 21: a 12, 22: a 12}}
    code: mstf 1 6
    steps: 1
    expect: {sp: 29, store: {26: a 6, 27: a 20, 28: a 32}}

  - name: clears-nothing
    why: As with mst, the first and last cells of the mark keep their contents.
    choices: {store-size: 18}
    given: {sp: 12, mp: 6, ep: 17, store: {11: a 0, 12: a 0, 13: i 41, 17: i 45}}
    code: mstf 0 5
    steps: 1
    expect: {sp: 17, store: {14: a 0, 15: a 6, 16: a 17}}

  - name: no-room
    why: The fifth cell must exist although mstf does not write it.
    choices: {store-size: 17}
    given: {sp: 12, mp: 6, store: {11: a 0, 12: a 0}}
    code: mstf 0 5
    steps: 1
    expect: {trap: store-overflow}

  - name: integer-link
    why: The links on the way to the parameter must be addresses.
    given: {sp: 11, mp: 7, store: {5: a 0, 6: a 0, 8: i 0}}
    code: mstf 1 5
    steps: 1
    expect: {trap: type-mismatch}

  - name: link-beyond-main
    why: The main program has no static link to follow.
    given: {sp: 6, store: {5: a 0, 6: a 0}}
    code: mstf 1 5
    steps: 1
    expect: {trap: undefined-value}

  - name: parameter-past-the-store
    why: The parameter's second cell must lie in the store.
    choices: {store-size: 64}
    given: {sp: 12, mp: 6}
    code: mstf 0 57
    steps: 1
    expect: {trap: bad-address}
