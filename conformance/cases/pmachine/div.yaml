version: 1
rule: pmachine/div
cases:
  - name: integers
    why: The lower cell is the dividend, and the remainder is dropped.
    given: {sp: 2, store: {0: i 99, 1: i 17, 2: i 5}}
    code: div i
    steps: 1
    expect: {sp: 1, store: {1: i 3}}

  - name: negative-dividend
    why: Division truncates towards zero, as in Pascal.
    given: {sp: 2, store: {0: i 99, 1: i -17, 2: i 5}}
    code: div i
    steps: 1
    expect: {sp: 1, store: {1: i -3}}

  - name: negative-divisor
    why: Truncation does not depend on which operand is negative.
    given: {sp: 2, store: {0: i 99, 1: i 17, 2: i -5}}
    code: div i
    steps: 1
    expect: {sp: 1, store: {1: i -3}}

  - name: zero-dividend
    why: Only the divisor must not be zero.
    given: {sp: 1, store: {0: i 0, 1: i 5}}
    code: div i
    steps: 1
    expect: {sp: 0}

  - name: floor-negative-dividend
    why: Floor division rounds a negative quotient down.
    choices: {division: floor}
    given: {sp: 1, store: {0: i -17, 1: i 5}}
    code: div i
    steps: 1
    expect: {sp: 0, store: {0: i -4}}

  - name: floor-negative-divisor
    why: Floor division is not Euclidean division, which would give -3.
    choices: {division: floor}
    given: {sp: 1, store: {0: i 17, 1: i -5}}
    code: div i
    steps: 1
    expect: {sp: 0, store: {0: i -4}}

  - name: floor-two-negatives
    why: For a positive quotient floor and truncation agree.
    choices: {division: floor}
    given: {sp: 1, store: {0: i -17, 1: i -5}}
    code: div i
    steps: 1
    expect: {sp: 0, store: {0: i 3}}

  - name: floor-exact
    why: An exact quotient needs no rounding down.
    choices: {division: floor}
    given: {sp: 1, store: {0: i -15, 1: i 5}}
    code: div i
    steps: 1
    expect: {sp: 0, store: {0: i -3}}

  - name: reals
    why: One mnemonic serves for both of Pascal's divisions.
    given: {sp: 2, store: {0: i 99, 1: r 7.0, 2: r 2.0}}
    code: div r
    steps: 1
    expect: {sp: 1, store: {1: r 3.5}}

  - name: floor-leaves-reals
    why: The choice of rounding concerns integers alone.
    choices: {division: floor}
    given: {sp: 1, store: {0: r -7.0, 1: r 2.0}}
    code: div r
    steps: 1
    expect: {sp: 0, store: {0: r -3.5}}

  - name: by-zero
    why: The trap comes at the division, whether or not the quotient is used.
    given: {sp: 2, store: {0: i 99, 1: i 17, 2: i 0}}
    code: div i
    steps: 1
    expect: {trap: divide-by-zero}

  - name: real-by-zero
    why: Real division by zero traps and gives no infinity.
    given: {sp: 1, store: {0: r 1.5, 1: r 0.0}}
    code: div r
    steps: 1
    expect: {trap: divide-by-zero}

  - name: real-zero-by-minus-zero
    why: Minus zero is a zero divisor too.
    given: {sp: 1, store: {0: r 0.0, 1: r -0.0}}
    code: div r
    steps: 1
    expect: {trap: divide-by-zero}

  - name: least-by-minus-one
    why: This is the only integer quotient that does not fit.
    given: {sp: 1, store: {0: i -2147483648, 1: i -1}}
    code: div i
    steps: 1
    expect: {trap: overflow}

  - name: least-by-minus-one-wraps
    why: A wrapping machine must answer here, where the host's division may fault.
    choices: {overflow: wrap}
    given: {sp: 1, store: {0: i -2147483648, 1: i -1}}
    code: div i
    steps: 1
    expect: {sp: 0}

  - name: least-by-minus-one-64-bits
    why: Every width has its one overflowing quotient.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i -9223372036854775808, 1: i -1}}
    code: div i
    steps: 1
    expect: {trap: overflow}

  - name: infinite-real
    why: A tiny divisor is not zero, so the trap is overflow.
    given: {sp: 1, store: {0: r 1.0e300, 1: r 1.0e-300}}
    code: div r
    steps: 1
    expect: {trap: overflow}

  - name: untyped-integers
    why: Integer tags select integer division.
    given: {sp: 2, store: {0: i 99, 1: i 7, 2: i 2}}
    code: div
    steps: 1
    expect: {sp: 1, store: {1: i 3}}

  - name: untyped-reals
    why: Real tags make the same untyped instruction keep the fraction.
    given: {sp: 2, store: {0: i 99, 1: r 7.0, 2: r 2.0}}
    code: div
    steps: 1
    expect: {sp: 1, store: {1: r 3.5}}

  - name: real-on-top
    why: The machine converts nothing, so an integer quotient needs two integers.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: div i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written does not count as zero in a quotient.
    given: {sp: 1, store: {0: i 7}}
    code: div i
    steps: 1
    expect: {trap: undefined-value}

  - name: lower-operand-first
    why: When both operands are at fault, the lower one names the trap.
    given: {sp: 1, store: {0: b t}}
    code: div i
    steps: 1
    expect: {trap: type-mismatch}

  - name: one-operand
    why: A quotient needs two cells, and the lower would lie below cell 0.
    given: {sp: 0, store: {0: i 7}}
    code: div i
    steps: 1
    expect: {trap: stack-underflow}

  - name: untyped-integer-and-real
    why: Leaving out the letter does not make a quotient of an integer and a real legal.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: div
    steps: 1
    expect: {trap: type-mismatch}

  - name: by-zero-with-result-unused
    why: The division traps at once, even if nothing will look at its result.
    code: |
      ldc i 1
      ldc i 0
      div i
      ssp 0
      ldc i 7
      stp
    expect: {trap: divide-by-zero, steps: 2, sp: 1}

  - name: least-by-minus-one-wraps-64-bits
    why: The one quotient that does not fit wraps to the dividend, where a host's division may raise an error.
    choices: {overflow: wrap, int-bits: 64}
    given: {sp: 1, store: {0: i -9223372036854775808, 1: i -1}}
    code: div i
    steps: 1
    expect: {sp: 0}
