version: 1
rule: pmachine/mod
cases:
  - name: integers
    why: The result is what div leaves over.
    given: {sp: 2, store: {0: i 99, 1: i 17, 2: i 5}}
    code: mod i
    steps: 1
    expect: {sp: 1, store: {1: i 2}}

  - name: negative-dividend
    why: With truncating division the remainder has the dividend's sign.
    given: {sp: 2, store: {0: i 99, 1: i -17, 2: i 5}}
    code: mod i
    steps: 1
    expect: {sp: 1, store: {1: i -2}}

  - name: negative-divisor
    why: With truncating division the divisor's sign does not matter.
    given: {sp: 2, store: {0: i 99, 1: i 17, 2: i -5}}
    code: mod i
    steps: 1
    expect: {sp: 1, store: {1: i 2}}

  - name: floor-negative-dividend
    why: With floor division the remainder has the divisor's sign.
    choices: {division: floor}
    given: {sp: 1, store: {0: i -17, 1: i 5}}
    code: mod i
    steps: 1
    expect: {sp: 0, store: {0: i 3}}

  - name: floor-negative-divisor
    why: Quotient times divisor plus remainder is the dividend under either choice.
    choices: {division: floor}
    given: {sp: 1, store: {0: i 17, 1: i -5}}
    code: mod i
    steps: 1
    expect: {sp: 0, store: {0: i -3}}

  - name: floor-two-negatives
    why: Operands of one sign give the same remainder under both choices.
    choices: {division: floor}
    given: {sp: 1, store: {0: i -17, 1: i -5}}
    code: mod i
    steps: 1
    expect: {sp: 0, store: {0: i -2}}

  - name: floor-exact
    why: A remainder of zero is never adjusted.
    choices: {division: floor}
    given: {sp: 1, store: {0: i -15, 1: i 5}}
    code: mod i
    steps: 1
    expect: {sp: 0, store: {0: i 0}}

  - name: least-by-minus-one
    why: The remainder fits even where the quotient does not.
    given: {sp: 1, store: {0: i -2147483648, 1: i -1}}
    code: mod i
    steps: 1
    expect: {sp: 0, store: {0: i 0}}

  - name: least-by-minus-one-64-bits
    why: The host's 64-bit remainder may fault on a result that is simply zero.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i -9223372036854775808, 1: i -1}}
    code: mod i
    steps: 1
    expect: {sp: 0, store: {0: i 0}}

  - name: by-zero
    why: Without a quotient there is no remainder.
    given: {sp: 1, store: {0: i 17, 1: i 0}}
    code: mod i
    steps: 1
    expect: {trap: divide-by-zero}

  - name: untyped-integers
    why: The letter adds nothing when both operands are integers.
    given: {sp: 2, store: {0: i 99, 1: i 23, 2: i 4}}
    code: mod
    steps: 1
    expect: {sp: 1, store: {1: i 3}}

  - name: untyped-reals
    why: Real division leaves no remainder, so mod takes no reals.
    given: {sp: 1, store: {0: r 7.5, 1: r 2.0}}
    code: mod
    steps: 1
    expect: {trap: type-mismatch}

  - name: untyped-address-overflow
    why: The remainder 9999999999 would be an address, and an address has 32 bits.
    choices: {int-bits: 64, division: floor}
    given: {sp: 1, store: {0: a -1, 1: i 10000000000}}
    code: mod
    steps: 1
    expect: {trap: overflow}

  - name: real-on-top
    why: The machine converts nothing, so an integer remainder needs two integers.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: mod i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written does not count as zero in a remainder.
    given: {sp: 1, store: {0: i 7}}
    code: mod i
    steps: 1
    expect: {trap: undefined-value}

  - name: lower-operand-first
    why: When both operands are at fault, the lower one names the trap.
    given: {sp: 1, store: {0: b t}}
    code: mod i
    steps: 1
    expect: {trap: type-mismatch}

  - name: one-operand
    why: A remainder needs two cells, and the lower would lie below cell 0.
    given: {sp: 0, store: {0: i 7}}
    code: mod i
    steps: 1
    expect: {trap: stack-underflow}
