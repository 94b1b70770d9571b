version: 1
rule: mpp/and
cases:
  - name: both-true
    why: Two true operands give 1.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 1, -6: 1}}
    code: AND
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: left-false
    why: A false left operand gives 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 0, -6: 1}}
    code: AND
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: right-false
    why: A false right operand gives 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 1, -6: 0}}
    code: AND
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: both-false
    why: Two false operands give 0, which sets AND apart from EQ.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 0, -6: 0}}
    code: AND
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: not-bitwise
    why: Any value but 0 is true, even two that share no bit.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 2, -6: -4}}
    code: AND
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: AND
    steps: 1
    expect: {trap: stack-underflow}
