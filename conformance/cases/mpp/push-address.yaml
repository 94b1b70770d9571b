version: 1
rule: mpp/push-address
cases:
  - name: local-as-var-parameter
    why: A var parameter is passed as the address of the variable, here the first local.
    given: {sp: -9, fp: -7, r: -3, stack: {-3: 51, -4: 52, -8: 53, -9: 99}}
    code: PUSH FP-1
    steps: 1
    expect: {sp: -10, stack: {-10: -8}}

  - name: parenthesised
    why: The round brackets of the call rule only group, and do not read a cell as angle brackets do.
    given: {sp: -9, fp: -7, r: -3, stack: {-3: 51, -4: 52, -8: 53, -9: 99}}
    code: PUSH (FP+3)
    steps: 1
    expect: {sp: -10, stack: {-10: -4}}

  - name: static-link
    why: PUSH R passes the frame found by following static links as the static link of the callee.
    given: {sp: -9, fp: -7, r: -3, stack: {-3: 51, -4: 52, -8: 53, -9: 99}}
    code: PUSH R
    steps: 1
    expect: {sp: -10, stack: {-10: -3}}

  - name: outer-variable
    why: The address of a variable of an outer block is an offset from R.
    given: {sp: -9, fp: -7, r: -3, stack: {-3: 51, -4: 52, -8: 53, -9: 99}}
    code: PUSH R-2
    steps: 1
    expect: {sp: -10, stack: {-10: -5}}

  - name: outside-the-store
    why: An address is not checked until a cell is read or written through it.
    choices: {store-size: 8}
    given: {sp: -4, fp: -3}
    code: PUSH FP+100
    steps: 1
    expect: {sp: -5, stack: {-5: 97}}

  - name: sum-overflows
    why: A negative offset can take the sum below the smallest integer.
    given: {sp: -2, fp: -9223372036854775808}
    code: PUSH FP-1
    steps: 1
    expect: {trap: overflow}

  - name: sum-wraps
    why: With overflow=wrap the sum is taken modulo 2^64.
    choices: {overflow: wrap}
    given: {sp: -2, r: -9223372036854775808}
    code: PUSH R-1
    steps: 1
    expect: {sp: -3, stack: {-3: 9223372036854775807}}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: PUSH FP-1
    steps: 1
    expect: {trap: store-overflow}

  - name: full-stack-before-overflow
    why: SP is lowered before the sum is formed, so the full stack is met first.
    choices: {store-size: 8}
    given: {sp: -8, r: 9223372036854775807}
    code: PUSH R+1
    steps: 1
    expect: {trap: store-overflow}
