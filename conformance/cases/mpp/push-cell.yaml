version: 1
rule: mpp/push-cell
cases:
  - name: parameter
    why: Parameters lie above the frame pointer, from FP+3 upward.
    given: {sp: -10, fp: -8, r: -2, stack: {-2: 51, -3: 52, -4: 53, -5: 54, -9: 55, -10: 99}}
    code: PUSH <FP+4>
    steps: 1
    expect: {sp: -11, stack: {-11: 53}}

  - name: local
    why: Locals lie below the frame pointer, the first at FP-1.
    given: {sp: -10, fp: -8, r: -2, stack: {-2: 51, -3: 52, -4: 53, -5: 54, -9: 55, -10: 99}}
    code: PUSH <FP-1>
    steps: 1
    expect: {sp: -11, stack: {-11: 55}}

  - name: through-var-parameter
    why: Once R holds the address from a var parameter, PUSH <R> reads the variable.
    given: {sp: -10, fp: -8, r: -2, stack: {-2: 51, -3: 52, -4: 53, -5: 54, -9: 55, -10: 99}}
    code: PUSH <R>
    steps: 1
    expect: {sp: -11, stack: {-11: 51}}

  - name: outer-variable
    why: A variable of an outer block is read at an offset from R.
    given: {sp: -10, fp: -8, r: -2, stack: {-2: 51, -3: 52, -4: 53, -5: 54, -9: 55, -10: 99}}
    code: PUSH <R-1>
    steps: 1
    expect: {sp: -11, stack: {-11: 52}}

  - name: absolute
    why: A number in brackets is an address, relative to no register.
    given: {sp: -10, fp: -8, r: -2, stack: {-2: 51, -3: 52, -4: 53, -5: 54, -9: 55, -10: 99}}
    code: PUSH <-5>
    steps: 1
    expect: {sp: -11, stack: {-11: 54}}

  - name: unwritten-cell-is-zero
    why: Cells start at 0, and reading one that was never written is no error.
    given: {sp: -2, fp: -1, stack: {-2: 99, -3: 77}}
    code: PUSH <5>
    steps: 1
    expect: {sp: -3, stack: {-3: 0}}

  - name: lowest-cell
    why: A cell beyond the top can be read, down to -store-size.
    choices: {store-size: 8}
    given: {sp: -4, fp: -3, stack: {-4: 99, -8: 55}}
    code: PUSH <FP-5>
    steps: 1
    expect: {sp: -5, stack: {-5: 55}}

  - name: below-the-store
    why: There is no cell below -store-size.
    choices: {store-size: 8}
    given: {sp: -4, fp: -3}
    code: PUSH <FP-6>
    steps: 1
    expect: {trap: bad-address}

  - name: address-never-wraps
    why: An address in brackets is exact, so one beyond 64 bits is a bad address and no overflow.
    given: {sp: -4, r: 9223372036854775807}
    code: PUSH <R+1>
    steps: 1
    expect: {trap: bad-address}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: PUSH <FP+1>
    steps: 1
    expect: {trap: store-overflow}

  - name: full-stack-before-bad-address
    why: SP is lowered before the cell is read, so the full stack is met first.
    choices: {store-size: 8}
    given: {sp: -8}
    code: PUSH <8>
    steps: 1
    expect: {trap: store-overflow}
