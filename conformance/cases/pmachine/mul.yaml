version: 1
rule: pmachine/mul
cases:
  - name: integers
    why: The product replaces both factors.
    given: {sp: 2, store: {0: i 99, 1: i 7, 2: i 3}}
    code: mul i
    steps: 1
    expect: {sp: 1, store: {1: i 21}}

  - name: two-negatives
    why: Two negative factors give a positive product.
    given: {sp: 2, store: {0: i 99, 1: i -6, 2: i -4}}
    code: mul i
    steps: 1
    expect: {sp: 1, store: {1: i 24}}

  - name: reals
    why: A real product keeps its fraction.
    given: {sp: 2, store: {0: i 99, 1: r 1.5, 2: r -2.5}}
    code: mul r
    steps: 1
    expect: {sp: 1, store: {1: r -3.75}}

  - name: reaches-least
    why: Minus 2^31 fits, although plus 2^31 does not.
    given: {sp: 1, store: {0: i -65536, 1: i 32768}}
    code: mul i
    steps: 1
    expect: {sp: 0, store: {0: i -2147483648}}

  - name: past-greatest
    why: "46341 is the first integer whose square needs more than 32 bits with a sign."
    given: {sp: 1, store: {0: i 46341, 1: i 46341}}
    code: mul i
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: Wrapping keeps the low 32 bits of the product.
    choices: {overflow: wrap}
    given: {sp: 1, store: {0: i 65537, 1: i 65539}}
    code: mul i
    steps: 1
    expect: {sp: 0, store: {0: i 262147}}

  - name: wraps-16-bits
    why: The low 16 bits of 60000 read as a negative number.
    choices: {int-bits: 16, overflow: wrap}
    given: {sp: 1, store: {0: i 300, 1: i 200}}
    code: mul i
    steps: 1
    expect: {sp: 0, store: {0: i -5536}}

  - name: fits-64-bits
    why: With 64 bits the whole product is kept.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i 100000, 1: i 300000}}
    code: mul i
    steps: 1
    expect: {sp: 0, store: {0: i 30000000000}}

  - name: overflow-64-bits
    why: A product of 2^64 must not pass for zero.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i 4294967296, 1: i 4294967296}}
    code: mul i
    steps: 1
    expect: {trap: overflow}

  - name: infinite-real
    why: A real product beyond binary64 traps.
    given: {sp: 1, store: {0: r 1.0e200, 1: r 1.0e150}}
    code: mul r
    steps: 1
    expect: {trap: overflow}

  - name: real-underflow
    why: A product too small for binary64 is zero and no error.
    given: {sp: 1, store: {0: r 1.0e-200, 1: r 1.0e-250}}
    code: mul r
    steps: 1
    expect: {sp: 0, store: {0: r 0.0}}

  - name: untyped-integers
    why: Two integer tags select integer multiplication.
    given: {sp: 2, store: {0: i 99, 1: i -7, 2: i 3}}
    code: mul
    steps: 1
    expect: {sp: 1, store: {1: i -21}}

  - name: real-on-top
    why: The machine converts nothing, so an integer product needs two integers.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: mul i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written does not count as zero in a product.
    given: {sp: 1, store: {0: i 7}}
    code: mul i
    steps: 1
    expect: {trap: undefined-value}

  - name: lower-operand-first
    why: When both operands are at fault, the lower one names the trap.
    given: {sp: 1, store: {0: b t}}
    code: mul i
    steps: 1
    expect: {trap: type-mismatch}

  - name: one-operand
    why: A product needs two cells, and the lower would lie below cell 0.
    given: {sp: 0, store: {0: i 7}}
    code: mul i
    steps: 1
    expect: {trap: stack-underflow}

  - name: untyped-integer-and-real
    why: Leaving out the letter does not make a product of an integer and a real legal.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: mul
    steps: 1
    expect: {trap: type-mismatch}
