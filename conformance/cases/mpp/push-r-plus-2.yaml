version: 1
rule: mpp/push-r-plus-2
cases:
  - name: address-not-content
    why: Without brackets R+2 is the address of the static link, not the link itself.
    given: {sp: -9, fp: -8, r: -5, stack: {-3: 55, -9: 99}}
    code: PUSH R+2
    steps: 1
    expect: {sp: -10, stack: {-10: -3}}

  - name: largest
    why: The sum is only a value, so it may be any 64-bit integer.
    given: {sp: -2, r: 9223372036854775805, stack: {-2: 99}}
    code: PUSH R+2
    steps: 1
    expect: {sp: -3, stack: {-3: 9223372036854775807}}

  - name: sum-overflows
    why: A register plus an offset is checked like any other sum.
    given: {sp: -2, r: 9223372036854775806}
    code: PUSH R+2
    steps: 1
    expect: {trap: overflow}

  - name: sum-wraps
    why: With overflow=wrap the sum is taken modulo 2^64.
    choices: {overflow: wrap}
    given: {sp: -2, r: 9223372036854775807}
    code: PUSH R+2
    steps: 1
    expect: {sp: -3, stack: {-3: -9223372036854775807}}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: PUSH R+2
    steps: 1
    expect: {trap: store-overflow}

  - name: full-stack-before-overflow
    why: The row lowers SP before it adds, so the full stack is met first.
    choices: {store-size: 8}
    given: {sp: -8, r: 9223372036854775807}
    code: PUSH R+2
    steps: 1
    expect: {trap: store-overflow}
