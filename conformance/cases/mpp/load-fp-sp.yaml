version: 1
rule: mpp/load-fp-sp
cases:
  - name: opens-frame
    why: >-
      The destination comes first: FP moves to the dynamic link that was just pushed.
    given: {sp: -8, fp: -3, r: -1, stack: {-7: 99, -8: -3}}
    code: LOAD FP, SP
    steps: 1
    expect: {fp: -8}

  - name: no-cell-at-sp
    why: The register is copied and no cell is read, so SP may be store-size.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3}
    code: LOAD FP, SP
    steps: 1
    expect: {fp: 8}
