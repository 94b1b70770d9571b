version: 1
rule: mpp/sub
cases:
  - name: top-is-subtracted
    why: The right operand is pushed last, so the top is taken from the cell under it.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 17, -6: 5}}
    code: SUB
    steps: 1
    expect: {sp: -5, stack: {-5: 12}}

  - name: negative-result
    why: The difference is not cut off at 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 5, -6: 17}}
    code: SUB
    steps: 1
    expect: {sp: -5, stack: {-5: -12}}

  - name: subtracts-smallest
    why: -1 minus -2^63 fits, although negating the right operand first would not.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -1, -6: -9223372036854775808}}
    code: SUB
    steps: 1
    expect: {sp: -5, stack: {-5: 9223372036854775807}}

  - name: below-smallest
    why: One less than -2^63 does not fit a cell.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -9223372036854775808, -6: 1}}
    code: SUB
    steps: 1
    expect: {trap: overflow}

  - name: negates-smallest
    why: 0 minus -2^63 is 2^63, which does not fit a cell.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 0, -6: -9223372036854775808}}
    code: SUB
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: With overflow=wrap the difference is taken modulo 2^64.
    choices: {overflow: wrap}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -9223372036854775808, -6: 3}}
    code: SUB
    steps: 1
    expect: {sp: -5, stack: {-5: 9223372036854775805}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: SUB
    steps: 1
    expect: {trap: stack-underflow}
