version: 1
rule: pmachine/sub
cases:
  - name: integers
    why: The top is subtracted from the cell below it.
    given: {sp: 2, store: {0: i 99, 1: i 7, 2: i 3}}
    code: sub i
    steps: 1
    expect: {sp: 1, store: {1: i 4}}

  - name: negative-result
    why: Swapping the operands would change the sign.
    given: {sp: 2, store: {0: i 99, 1: i 3, 2: i 10}}
    code: sub i
    steps: 1
    expect: {sp: 1, store: {1: i -7}}

  - name: reals
    why: Real subtraction takes its operands in the same order.
    given: {sp: 2, store: {0: i 99, 1: r 1.5, 2: r 4.25}}
    code: sub r
    steps: 1
    expect: {sp: 1, store: {1: r -2.75}}

  - name: reaches-least
    why: The range reaches one further below zero than above.
    given: {sp: 1, store: {0: i -1, 1: i 2147483647}}
    code: sub i
    steps: 1
    expect: {sp: 0, store: {0: i -2147483648}}

  - name: subtracts-least
    why: Subtraction is not addition of the negation, which would overflow here.
    given: {sp: 1, store: {0: i -1, 1: i -2147483648}}
    code: sub i
    steps: 1
    expect: {sp: 0, store: {0: i 2147483647}}

  - name: past-least
    why: Nothing lies below the least integer.
    given: {sp: 1, store: {0: i -2147483648, 1: i 1}}
    code: sub i
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: With wrapping a difference below the range comes in at the top.
    choices: {overflow: wrap}
    given: {sp: 1, store: {0: i -2147483648, 1: i 2}}
    code: sub i
    steps: 1
    expect: {sp: 0, store: {0: i 2147483646}}

  - name: overflow-16-bits
    why: "32768 is one too many for 16 bits."
    choices: {int-bits: 16}
    given: {sp: 1, store: {0: i 0, 1: i -32768}}
    code: sub i
    steps: 1
    expect: {trap: overflow}

  - name: wraps-64-bits
    why: The widest integers wrap modulo 2^64.
    choices: {int-bits: 64, overflow: wrap}
    given: {sp: 1, store: {0: i -9223372036854775808, 1: i 1}}
    code: sub i
    steps: 1
    expect: {sp: 0, store: {0: i 9223372036854775807}}

  - name: infinite-real
    why: Minus infinity is no value of the machine.
    given: {sp: 1, store: {0: r -1.5e308, 1: r 1.0e308}}
    code: sub r
    steps: 1
    expect: {trap: overflow}

  - name: untyped-address
    why: An address less an integer is an address.
    given: {sp: 2, store: {0: i 99, 1: a 20, 2: i 3}}
    code: sub
    steps: 1
    expect: {sp: 1, store: {1: a 17}}

  - name: untyped-reals
    why: Two real tags select real subtraction.
    given: {sp: 1, store: {0: r 5.5, 1: r 2.0}}
    code: sub
    steps: 1
    expect: {sp: 0, store: {0: r 3.5}}

  - name: real-on-top
    why: The machine converts nothing, so an integer difference needs two integers.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: sub i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written does not count as zero in a difference.
    given: {sp: 1, store: {0: i 7}}
    code: sub i
    steps: 1
    expect: {trap: undefined-value}

  - name: lower-operand-first
    why: When both operands are at fault, the lower one names the trap.
    given: {sp: 1, store: {0: b t}}
    code: sub i
    steps: 1
    expect: {trap: type-mismatch}

  - name: one-operand
    why: A difference needs two cells, and the lower would lie below cell 0.
    given: {sp: 0, store: {0: i 7}}
    code: sub i
    steps: 1
    expect: {trap: stack-underflow}

  - name: untyped-integer-and-real
    why: Leaving out the letter does not make a difference of an integer and a real legal.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: sub
    steps: 1
    expect: {trap: type-mismatch}
