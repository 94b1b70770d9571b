version: 1
rule: mpp/load-r-link
cases:
  - name: follows-static-link
    why: The static link lies two cells above a frame pointer, past the dynamic link and the return address.
    given: {sp: -12, fp: -12, r: -8, stack: {-2: -1, -6: -4, -7: 71, -8: -5, -10: -8}}
    code: LOAD R, <R+2>
    steps: 1
    expect: {r: -4}

  - name: follows-two-links
    why: Each repetition goes out by one more block.
    given: {sp: -12, fp: -12, r: -8, stack: {-2: -1, -6: -4, -7: 71, -8: -5, -10: -8}}
    code: |
      LOAD R, <R+2>
      LOAD R, <R+2>
    steps: 2
    expect: {ic: 3, r: -1}

  - name: r-outside-the-store
    why: Only R+2 has to name a cell, and R itself does not.
    choices: {store-size: 8}
    given: {r: -10, stack: {-8: 42}}
    code: LOAD R, <R+2>
    steps: 1
    expect: {r: 42}

  - name: above-the-store
    why: R names a cell, but R+2 does not.
    choices: {store-size: 8}
    given: {r: 6}
    code: LOAD R, <R+2>
    steps: 1
    expect: {trap: bad-address}

  - name: address-never-wraps
    why: An address beyond 64 bits is a bad address and no overflow.
    given: {r: 9223372036854775807}
    code: LOAD R, <R+2>
    steps: 1
    expect: {trap: bad-address}
