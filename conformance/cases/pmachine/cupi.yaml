version: 1
rule: pmachine/cupi
cases:
  - name: own-parameter
    why: MP already names the new frame, so the parameter is found through the dynamic link.
    given: {sp: 17, mp: 13, ep: 20, store: {11: a 3, 12: a 0, 14: a 0, 15: a 6, 16: a 20}}
    code: |
      cupi 0 5
      stp
      stp
      body: ssp 5
    steps: 1
    expect: {pc: 3, store: {17: a 1}}

  - name: outer-parameter
    why: The depth counts static links from the caller's frame, and control lands on the very address passed.
    given: {pc: 3, sp: 24, mp: 19, ep: 30, store: {11: i 99, 12: a 1, 13: a 0, 15: a 6, 20: a 0, 21: a 14, 22: a 30, 24: i 42}}
    code: |
      stp
      body: ssp 6
      retp
      cupi 1 6
      stp
    steps: 1
    expect: {pc: 1, store: {23: a 4}}

  - name: past-the-code
    why: A call that traps saves no return address.
    given: {sp: 17, mp: 13, store: {11: a 2, 15: a 6}}
    code: |
      cupi 0 5
      stp
    steps: 1
    expect: {trap: bad-jump}

  - name: integer-target
    why: A code address has the tag a, so an integer parameter cannot be called.
    given: {sp: 17, mp: 13, store: {11: i 1, 15: a 6}}
    code: |
      cupi 0 5
      stp
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-target
    why: A procedure parameter that was never passed cannot be called.
    given: {sp: 17, mp: 13, store: {15: a 6}}
    code: |
      cupi 0 5
      stp
    steps: 1
    expect: {trap: undefined-value}

  - name: no-mark
    why: Without mstf there is no dynamic link to start from.
    given: {sp: 17, mp: 13, store: {11: a 1}}
    code: |
      cupi 0 5
      stp
    steps: 1
    expect: {trap: undefined-value}

  - name: parameter-past-the-store
    why: The parameter must lie in the store.
    choices: {store-size: 64}
    given: {sp: 17, mp: 13, store: {15: a 6}}
    code: |
      cupi 0 58
      stp
    steps: 1
    expect: {trap: bad-address}

  - name: returns-to-the-caller
    why: A whole call through a procedure's two cells runs the body from its first instruction, and comes back.
    code: |
      ldc i 99
      ldc a set
      lda 0 0
      mstf 0 1
      smp 0
      cupi 0 1
      ssp 1
      stp
      set: ldc i 20
      str i 1 0
      retp
    expect: {sp: 0, mp: 0, store: {0: i 20}}
