version: 1
rule: mpp/pop-cell
cases:
  - name: local
    why: An assignment to the first local stores at FP-1.
    given: {sp: -11, fp: -8, r: -2, stack: {-2: 51, -3: 52, -5: 53, -9: 54, -10: 99, -11: 42}}
    code: POP <FP-1>
    steps: 1
    expect: {sp: -10, stack: {-9: 42}}

  - name: value-parameter
    why: A value parameter is a cell of the frame, and is assigned like a local.
    given: {sp: -11, fp: -8, r: -2, stack: {-2: 51, -3: 52, -5: 53, -9: 54, -10: 99, -11: 42}}
    code: POP <FP+3>
    steps: 1
    expect: {sp: -10, stack: {-5: 42}}

  - name: through-var-parameter
    why: POP <R> writes the variable whose address is in R, and leaves R alone.
    given: {sp: -11, fp: -8, r: -2, stack: {-2: 51, -3: 52, -5: 53, -9: 54, -10: 99, -11: 42}}
    code: POP <R>
    steps: 1
    expect: {sp: -10, stack: {-2: 42}}

  - name: outer-variable
    why: A variable of an outer block is assigned at an offset from R.
    given: {sp: -11, fp: -8, r: -2, stack: {-2: 51, -3: 52, -5: 53, -9: 54, -10: 99, -11: 42}}
    code: POP <R-1>
    steps: 1
    expect: {sp: -10, stack: {-3: 42}}

  - name: at-fp
    why: POP <FP> overwrites the dynamic link, whereas POP FP sets the register.
    given: {sp: -11, fp: -8, r: -2, stack: {-2: 51, -3: 52, -5: 53, -9: 54, -10: 99, -11: 42}}
    code: POP <FP>
    steps: 1
    expect: {sp: -10, stack: {-8: 42}}

  - name: outside-the-store
    why: The register names a cell, but the offset leads out of the store.
    choices: {store-size: 8}
    given: {sp: -3, fp: -2, r: 5, stack: {-3: 42}}
    code: POP <R+3>
    steps: 1
    expect: {trap: bad-address}

  - name: address-never-wraps
    why: An address in brackets is exact, whatever the choice for overflow.
    choices: {overflow: wrap}
    given: {sp: -3, fp: -9223372036854775808, stack: {-3: 42}}
    code: POP <FP-1>
    steps: 1
    expect: {trap: bad-address}

  - name: no-top-cell
    why: With SP at store-size there is no top cell to take.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3, r: -5}
    code: POP <FP-1>
    steps: 1
    expect: {trap: stack-underflow}

  - name: underflow-before-bad-address
    why: The value is read before it is stored, so the missing top is met first.
    choices: {store-size: 8}
    given: {sp: 8, r: 8}
    code: POP <R>
    steps: 1
    expect: {trap: stack-underflow}
