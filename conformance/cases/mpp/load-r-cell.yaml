version: 1
rule: mpp/load-r-cell
cases:
  - name: first-static-link
    why: A walk along static links starts from FP, with the link of the current frame.
    given: {sp: -10, fp: -10, r: -4, stack: {-1: -6, -4: 44, -7: -5, -8: -3, -10: -2}}
    code: LOAD R, <FP+2>
    steps: 1
    expect: {r: -3}

  - name: var-parameter
    why: The cell of a var parameter holds an address, which goes to R to be used.
    given: {sp: -10, fp: -10, r: -4, stack: {-1: -6, -4: 44, -7: -5, -8: -3, -10: -2}}
    code: LOAD R, <FP+3>
    steps: 1
    expect: {r: -5}

  - name: outer-var-parameter
    why: The old R gives the address before the new R replaces it.
    given: {sp: -10, fp: -10, r: -4, stack: {-1: -6, -4: 44, -7: -5, -8: -3, -10: -2}}
    code: LOAD R, <R+3>
    steps: 1
    expect: {r: -6}

  - name: negative-offset
    why: An offset may be negative, as for a local of an outer block.
    given: {sp: -10, fp: -10, r: -4, stack: {-1: -6, -4: 44, -7: -5, -8: -3, -10: -2}}
    code: LOAD R, <R-3>
    steps: 1
    expect: {r: -5}

  - name: below-the-store
    why: The offset leads below the last cell, and R keeps its value.
    choices: {store-size: 8}
    given: {sp: -7, fp: -7, r: -1}
    code: LOAD R, <FP-2>
    steps: 1
    expect: {trap: bad-address}
