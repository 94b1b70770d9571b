version: 1
rule: mpp/less
cases:
  - name: less
    why: LESS asks whether the cell under the top is less than the top.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 3, -6: 8}}
    code: LESS
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: equal
    why: The comparison is strict.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 8, -6: 8}}
    code: LESS
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: greater
    why: False is 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 8, -6: 3}}
    code: LESS
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: signed
    why: A negative number is less than a positive one.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -8, -6: 3}}
    code: LESS
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: extremes
    why: A comparison made by subtracting would overflow here.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 9223372036854775807, -6: -9223372036854775808}}
    code: LESS
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: LESS
    steps: 1
    expect: {trap: stack-underflow}
