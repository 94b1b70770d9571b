version: 1
rule: mpp/mult
cases:
  - name: product
    why: The product replaces the left operand.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 7, -6: -6}}
    code: MULT
    steps: 1
    expect: {sp: -5, stack: {-5: -42}}

  - name: two-negatives
    why: Two negative factors give a positive product.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -7, -6: -3}}
    code: MULT
    steps: 1
    expect: {sp: -5, stack: {-5: 21}}

  - name: smallest
    why: -2^32 times 2^31 is exactly the smallest integer.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -4294967296, -6: 2147483648}}
    code: MULT
    steps: 1
    expect: {sp: -5, stack: {-5: -9223372036854775808}}

  - name: above-largest
    why: 2^32 times 2^31 is one more than the largest integer.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 4294967296, -6: 2147483648}}
    code: MULT
    steps: 1
    expect: {trap: overflow}

  - name: smallest-times-minus-one
    why: The smallest integer has no positive twin.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -9223372036854775808, -6: -1}}
    code: MULT
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: With overflow=wrap only the low 64 bits of the product are kept.
    choices: {overflow: wrap}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 4294967299, -6: 4294967296}}
    code: MULT
    steps: 1
    expect: {sp: -5, stack: {-5: 12884901888}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: MULT
    steps: 1
    expect: {trap: stack-underflow}
