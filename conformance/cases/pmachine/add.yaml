version: 1
rule: pmachine/add
cases:
  - name: integers
    why: The sum replaces the lower operand, and the popped cell keeps its value.
    given: {sp: 2, store: {0: i 99, 1: i 7, 2: i 3}}
    code: add i
    steps: 1
    expect: {sp: 1, store: {1: i 10}}

  - name: negative-operand
    why: Integers are signed, so a sum can be less than its first operand.
    given: {sp: 2, store: {0: i 99, 1: i 5, 2: i -12}}
    code: add i
    steps: 1
    expect: {sp: 1, store: {1: i -7}}

  - name: reals
    why: The type letter selects real addition.
    given: {sp: 2, store: {0: i 99, 1: r 1.5, 2: r 2.25}}
    code: add r
    steps: 1
    expect: {sp: 1, store: {1: r 3.75}}

  - name: binary64-rounding
    why: Reals are binary64, in which a tenth and two tenths do not make three tenths.
    given: {sp: 1, store: {0: r 0.1, 1: r 0.2}}
    code: add r
    steps: 1
    expect: {sp: 0, store: {0: r 0.30000000000000004}}

  - name: reaches-greatest
    why: The greatest integer is a result like any other.
    given: {sp: 1, store: {0: i 2147483640, 1: i 7}}
    code: add i
    steps: 1
    expect: {sp: 0, store: {0: i 2147483647}}

  - name: past-greatest
    why: One more than the greatest integer has no 32-bit form.
    given: {sp: 1, store: {0: i 2147483647, 1: i 1}}
    code: add i
    steps: 1
    expect: {trap: overflow}

  - name: past-least
    why: A sum can also overflow downwards.
    given: {sp: 1, store: {0: i -2147483648, 1: i -1}}
    code: add i
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: With wrapping the sum is taken modulo 2^32.
    choices: {overflow: wrap}
    given: {sp: 1, store: {0: i 2147483647, 1: i 3}}
    code: add i
    steps: 1
    expect: {sp: 0, store: {0: i -2147483646}}

  - name: overflow-16-bits
    why: A 16-bit machine ends at 32767.
    choices: {int-bits: 16}
    given: {sp: 1, store: {0: i 32767, 1: i 1}}
    code: add i
    steps: 1
    expect: {trap: overflow}

  - name: wraps-16-bits
    why: Wrapping follows the chosen width.
    choices: {int-bits: 16, overflow: wrap}
    given: {sp: 1, store: {0: i 30000, 1: i 10000}}
    code: add i
    steps: 1
    expect: {sp: 0, store: {0: i -25536}}

  - name: fits-64-bits
    why: A sum that overflows 32 bits is ordinary in 64.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i 2147483647, 1: i 5}}
    code: add i
    steps: 1
    expect: {sp: 0, store: {0: i 2147483652}}

  - name: overflow-64-bits
    why: The widest integers are checked too.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i 9223372036854775807, 1: i 1}}
    code: add i
    steps: 1
    expect: {trap: overflow}

  - name: infinite-real
    why: Wrapping is for integers, and an infinite real traps under either choice.
    choices: {overflow: wrap}
    given: {sp: 1, store: {0: r 1.5e308, 1: r 1.0e308}}
    code: add r
    steps: 1
    expect: {trap: overflow}

  - name: untyped-integers
    why: Without a letter the operands' tags select the operation.
    given: {sp: 2, store: {0: i 99, 1: i 7, 2: i 3}}
    code: add
    steps: 1
    expect: {sp: 1, store: {1: i 10}}

  - name: untyped-address-and-integer
    why: An untyped sum is an address if either operand is one.
    given: {sp: 2, store: {0: i 99, 1: i 3, 2: a 20}}
    code: add
    steps: 1
    expect: {sp: 1, store: {1: a 23}}

  - name: untyped-address-overflow
    why: An address has 32 bits however wide the integers are.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: a 2147483647, 1: i 1}}
    code: add
    steps: 1
    expect: {trap: overflow}

  - name: untyped-address-in-16-bits
    why: Narrow integers do not narrow addresses.
    choices: {int-bits: 16}
    given: {sp: 1, store: {0: a 40000, 1: i 2}}
    code: add
    steps: 1
    expect: {sp: 0, store: {0: a 40002}}

  - name: typed-refuses-address
    why: Typed code computes addresses with inc and ixa, never with add.
    given: {sp: 1, store: {0: a 20, 1: i 3}}
    code: add i
    steps: 1
    expect: {trap: type-mismatch}

  - name: real-on-top
    why: The machine converts nothing, so an integer sum needs two integers.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: add i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written does not count as zero in a sum.
    given: {sp: 1, store: {0: i 7}}
    code: add i
    steps: 1
    expect: {trap: undefined-value}

  - name: lower-operand-first
    why: When both operands are at fault, the lower one names the trap.
    given: {sp: 1, store: {0: b t}}
    code: add i
    steps: 1
    expect: {trap: type-mismatch}

  - name: one-operand
    why: A sum needs two cells, and the lower would lie below cell 0.
    given: {sp: 0, store: {0: i 7}}
    code: add i
    steps: 1
    expect: {trap: stack-underflow}

  - name: untyped-integer-and-real
    why: Leaving out the letter does not make a sum of an integer and a real legal.
    given: {sp: 1, store: {0: i 7, 1: r 2.0}}
    code: add
    steps: 1
    expect: {trap: type-mismatch}
