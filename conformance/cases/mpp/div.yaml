version: 1
rule: mpp/div
cases:
  - name: top-is-divisor
    why: The cell under the top is divided by the top, and the remainder is lost.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 17, -6: 5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: 3}}

  - name: truncates-negative-dividend
    why: By default a quotient is rounded toward 0.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -17, -6: 5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: -3}}

  - name: truncates-negative-divisor
    why: Rounding toward 0 does not depend on which operand is negative.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 17, -6: -5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: -3}}

  - name: zero-dividend
    why: Only a divisor of 0 is an error.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 0, -6: 5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: 0}}

  - name: floors-negative-dividend
    why: With division=floor a quotient is rounded down.
    choices: {division: floor}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -17, -6: 5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: -4}}

  - name: floors-negative-divisor
    why: Flooring is not Euclidean division, which would give -3 here.
    choices: {division: floor}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 17, -6: -5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: -4}}

  - name: floors-two-negatives
    why: A positive quotient is the same under both choices.
    choices: {division: floor}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -17, -6: -5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: 3}}

  - name: floors-exact-quotient
    why: A negative quotient without a remainder is not lowered.
    choices: {division: floor}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -15, -6: 5}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: -3}}

  - name: by-zero
    why: Division by 0 traps and leaves both operands in place.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 17, -6: 0}}
    code: DIV
    steps: 1
    expect: {trap: divide-by-zero}

  - name: smallest-by-minus-one
    why: This is the only quotient that does not fit a cell.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -9223372036854775808, -6: -1}}
    code: DIV
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: With overflow=wrap the quotient 2^63 becomes -2^63.
    choices: {overflow: wrap}
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: -9223372036854775808, -6: -1}}
    code: DIV
    steps: 1
    expect: {sp: -5, stack: {-5: -9223372036854775808}}

  - name: underflow-before-zero
    why: Both operands are fetched before the divisor is looked at.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 0}}
    code: DIV
    steps: 1
    expect: {trap: stack-underflow}
