version: 1
rule: mpp/or
cases:
  - name: both-true
    why: OR is inclusive, and its result is 1 and not a sum.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 1, -6: 1}}
    code: OR
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: left-true
    why: A true left operand is enough, and any value but 0 is true.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -6, -6: 0}}
    code: OR
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: right-true
    why: A true right operand is enough.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 0, -6: 1}}
    code: OR
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: both-false
    why: Only two false operands give 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 0, -6: 0}}
    code: OR
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: not-bitwise
    why: The result is 1, even for true operands whose sum is 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 6, -6: -6}}
    code: OR
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: OR
    steps: 1
    expect: {trap: stack-underflow}
