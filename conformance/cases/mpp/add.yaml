version: 1
rule: mpp/add
cases:
  - name: sum
    why: The sum replaces the left operand, and the right one stays behind as a dead cell.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 17, -6: 5}}
    code: ADD
    steps: 1
    expect: {sp: -5, stack: {-5: 22}}

  - name: mixed-signs
    why: Cells are signed.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 5, -6: -17}}
    code: ADD
    steps: 1
    expect: {sp: -5, stack: {-5: -12}}

  - name: largest
    why: The sum may reach 2^63 - 1.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 9223372036854775805, -6: 2}}
    code: ADD
    steps: 1
    expect: {sp: -5, stack: {-5: 9223372036854775807}}

  - name: above-largest
    why: A sum of 2^63 does not fit a cell.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 9223372036854775807, -6: 1}}
    code: ADD
    steps: 1
    expect: {trap: overflow}

  - name: below-smallest
    why: Two negative operands can overflow too.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -9223372036854775808, -6: -1}}
    code: ADD
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: With overflow=wrap the sum is taken modulo 2^64.
    choices: {overflow: wrap}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 9223372036854775807, -6: 3}}
    code: ADD
    steps: 1
    expect: {sp: -5, stack: {-5: -9223372036854775806}}

  - name: highest-cells
    why: The operands may be the last two cells of the store.
    choices: {store-size: 8}
    given: {sp: 6, stack: {7: 17, 6: 5}}
    code: ADD
    steps: 1
    expect: {sp: 7, stack: {7: 22}}

  - name: one-operand
    why: The top is the last cell of the store, so there is no left operand at SP+1.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 3}}
    code: ADD
    steps: 1
    expect: {trap: stack-underflow}
