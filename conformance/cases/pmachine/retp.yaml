version: 1
rule: pmachine/retp
cases:
  - name: drops-frame
    why: Mark, parameters and locals all go, and SP is what it was before mst.
    given: {sp: 12, mp: 6, ep: 18, store: {5: i 99, 7: a 0, 8: a 0, 9: a 14, 10: a 2, 11: i 7, 12: i 8}}
    code: |
      retp
      stp
      stp
    steps: 1
    expect: {pc: 2, sp: 5, mp: 0, ep: 14}

  - name: follows-dynamic-link
    why: Control goes back to the caller's frame and not to the enclosing procedure's.
    given: {pc: 2, sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 27: a 31, 28: a 1, 29: i 55}}
    code: |
      stp
      stp
      retp
    steps: 1
    expect: {pc: 1, sp: 23, mp: 18, ep: 31}

  - name: frame-at-zero
    why: Returning from the lowest frame empties the stack.
    given: {sp: 4, ep: 9, store: {1: a 0, 2: a 0, 3: a 0, 4: a 1}}
    code: |
      retp
      stp
    steps: 1
    expect: {pc: 1, sp: -1, mp: 0, ep: 0}

  - name: heap-just-clear
    why: The caller's EP may lie just below the heap.
    choices: {store-size: 64}
    given: {sp: 10, mp: 6, ep: 18, np: 56, store: {7: a 0, 8: a 0, 9: a 55, 10: a 1}}
    code: |
      retp
      stp
    steps: 1
    expect: {pc: 1, sp: 5, mp: 0, ep: 55}

  - name: negative-mp
    why: After a damaged dynamic link the next return would put SP below -1.
    given: {sp: 10, mp: 6, store: {8: a -1, 9: a 5, 10: a 1}}
    code: |
      retp
      retp
    steps: 2
    expect: {trap: stack-underflow, pc: 1, sp: 5, mp: -1, ep: 5}

  - name: heap-grew-meanwhile
    why: The callee's new saw only the callee's EP, so the caller's is tested again on return.
    choices: {store-size: 64}
    given: {sp: 10, mp: 6, ep: 18, np: 56, store: {7: a 0, 8: a 0, 9: a 56, 10: a 1}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: store-overflow}

  - name: return-past-the-code
    why: The return address must be that of an instruction.
    given: {sp: 10, mp: 6, store: {7: a 0, 8: a 0, 9: a 14, 10: a 2}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: bad-jump}

  - name: jump-before-collision
    why: The row sets PC before it tests EP, so the bad return address names the trap.
    choices: {store-size: 64}
    given: {sp: 10, mp: 6, np: 56, store: {7: a 0, 8: a 0, 9: a 56, 10: a -1}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: bad-jump}

  - name: integer-return-address
    why: A store into the mark is caught by its tag.
    given: {sp: 10, mp: 6, store: {7: a 0, 8: a 0, 9: a 14, 10: i 1}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: type-mismatch}

  - name: integer-saved-ep
    why: The saved EP is an address like the links.
    given: {sp: 10, mp: 6, store: {7: a 0, 8: a 0, 9: i 14, 10: a 1}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-dynamic-link
    why: A fault in the row's last statement undoes the earlier ones.
    given: {sp: 10, mp: 6, store: {7: a 0, 9: a 14, 10: a 1}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: undefined-value}

  - name: from-main
    why: Nobody called the main program, so it has no return address.
    given: {sp: 5}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: undefined-value}

  - name: mark-outside-store
    why: The return address would lie just past the store's end.
    choices: {store-size: 10}
    given: {sp: 9, mp: 6, store: {7: a 0, 8: a 0, 9: a 9}}
    code: |
      retp
      stp
    steps: 1
    expect: {trap: bad-address}

  - name: returns-through-a-real-mark
    why: The mark comes from mst and cup, so this runs on a machine whose return addresses are no values.
    code: |
      ldc i 99
      mst 0
      ldc i 20
      cup 1 set
      stp
      set: lod i 0 5
      str i 1 0
      retp
    expect: {sp: 0, mp: 0, store: {0: i 20}}
