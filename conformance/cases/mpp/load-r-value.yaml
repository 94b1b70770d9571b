version: 1
rule: mpp/load-r-value
cases:
  - name: constant
    why: Without brackets the number itself goes to R.
    given: {sp: -7, fp: -6, r: -2, stack: {-3: 51, -4: 52, -5: 53, -7: 99}}
    code: LOAD R, -4
    steps: 1
    expect: {r: -4}

  - name: frame-address
    why: R gets the address FP+3, not the parameter that lies there.
    given: {sp: -7, fp: -6, r: -2, stack: {-3: 51, -4: 52, -5: 53, -7: 99}}
    code: LOAD R, FP+3
    steps: 1
    expect: {r: -3}

  - name: steps-index
    why: R can be moved by an offset from its own value.
    given: {sp: -7, fp: -6, r: -2, stack: {-3: 51, -4: 52, -5: 53, -7: 99}}
    code: LOAD R, R-3
    steps: 1
    expect: {r: -5}

  - name: sum-overflows
    why: A register plus an offset is checked like any other sum.
    given: {r: 9223372036854775807}
    code: LOAD R, R+1
    steps: 1
    expect: {trap: overflow}

  - name: sum-wraps
    why: With overflow=wrap the sum is taken modulo 2^64.
    choices: {overflow: wrap}
    given: {fp: 9223372036854775807, r: -2}
    code: LOAD R, FP+1
    steps: 1
    expect: {r: -9223372036854775808}
