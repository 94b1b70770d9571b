version: 1
rule: mpp/load-sp-fp
cases:
  - name: frees-locals
    why: Exit code drops all locals at once, and their cells keep their values.
    given: {sp: -8, fp: -5, r: -1, stack: {-5: -2, -6: 61, -7: 62, -8: 63}}
    code: LOAD SP, FP
    steps: 1
    expect: {sp: -5}

  - name: lowest-cell
    why: The instruction may also lower SP, as far as -store-size.
    choices: {store-size: 8}
    given: {sp: -2, fp: -8}
    code: LOAD SP, FP
    steps: 1
    expect: {sp: -8}

  - name: above-highest-cell
    why: SP may be store-size, where the whole store is popped.
    choices: {store-size: 8}
    given: {sp: -2, fp: 8}
    code: LOAD SP, FP
    steps: 1
    expect: {sp: 8}

  - name: below-the-store
    why: FP holds any integer, but SP cannot follow it below -store-size.
    choices: {store-size: 8}
    given: {sp: -2, fp: -9}
    code: LOAD SP, FP
    steps: 1
    expect: {trap: store-overflow}

  - name: above-the-store
    why: FP holds any integer, but SP cannot follow it above store-size.
    choices: {store-size: 8}
    given: {sp: -2, fp: 9}
    code: LOAD SP, FP
    steps: 1
    expect: {trap: stack-underflow}
