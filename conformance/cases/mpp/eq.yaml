version: 1
rule: mpp/eq
cases:
  - name: equal
    why: Equal operands give 1.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 8, -6: 8}}
    code: EQ
    steps: 1
    expect: {sp: -5, stack: {-5: 1}}

  - name: less
    why: A smaller left operand gives 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 3, -6: 8}}
    code: EQ
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: greater
    why: A larger left operand gives 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 8, -6: 3}}
    code: EQ
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: high-bits-differ
    why: All 64 bits are compared.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 4294967301, -6: 5}}
    code: EQ
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: EQ
    steps: 1
    expect: {trap: stack-underflow}
