version: 1
rule: pmachine/geq
cases:
  - name: lower-is-less
    why: The lower cell is the left operand, and 3 >= 7 is false.
    given: {sp: 2, store: {0: i 99, 1: i 3, 2: i 7}}
    code: geq i
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: equal-integers
    why: Equal operands tell a comparison from its neighbours, and 5 >= 5 is true.
    given: {sp: 2, store: {0: i 99, 1: i 5, 2: i 5}}
    code: geq i
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: lower-is-greater
    why: Integers compare with their signs, so 4 >= -6 is true.
    given: {sp: 2, store: {0: i 99, 1: i 4, 2: i -6}}
    code: geq i
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: far-apart
    why: A comparison made by subtracting would overflow on these operands.
    given: {sp: 1, store: {0: i 2000000000, 1: i -2000000000}}
    code: geq i
    steps: 1
    expect: {sp: 0, store: {0: b t}}

  - name: reals
    why: The fractions count, so 2.25 >= 2.5 is false.
    given: {sp: 2, store: {0: i 99, 1: r 2.25, 2: r 2.5}}
    code: geq r
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: signed-zeros
    why: Reals compare by value and not by bits, so the two zeros are equal.
    given: {sp: 1, store: {0: r -0.0, 1: r 0.0}}
    code: geq r
    steps: 1
    expect: {sp: 0, store: {0: b t}}

  - name: booleans
    why: False comes before true, so false >= true is false.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: b t}}
    code: geq b
    steps: 1
    expect: {sp: 1}

  - name: characters
    why: Characters compare by code, which puts small letters after capitals.
    given: {sp: 2, store: {0: i 99, 1: "c 'a'", 2: "c 'Z'"}}
    code: geq c
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: addresses
    why: Pointers compare as addresses, and the cells that they name are not read.
    given: {sp: 2, store: {0: i 99, 1: a 12, 2: a 12}}
    code: geq a
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: neighbours-in-64-bits
    why: These integers differ although they round to the same real.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: i 9223372036854775807, 1: i 9223372036854775806}}
    code: geq i
    steps: 1
    expect: {sp: 0, store: {0: b t}}

  - name: untyped-address-and-integer
    why: Without a letter an address and an integer compare as numbers.
    given: {sp: 2, store: {0: i 99, 1: a 8, 2: i 9}}
    code: geq
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: untyped-integer-and-real
    why: Even without a letter an integer is not converted for comparison with a real.
    given: {sp: 1, store: {0: i 2, 1: r 2.0}}
    code: geq
    steps: 1
    expect: {trap: type-mismatch}

  - name: wrong-type
    why: The operands must agree with the letter as well as with each other.
    given: {sp: 1, store: {0: "c 'a'", 1: "c 'b'"}}
    code: geq i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written makes >= neither true nor false.
    given: {sp: 1, store: {1: i 3}}
    code: geq i
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The left operand of >= would lie below cell 0.
    given: {sp: 0, store: {0: i 3}}
    code: geq i
    steps: 1
    expect: {trap: stack-underflow}

  - name: integers-for-booleans
    why: The letter says what the operands must be, even where the comparison would make sense without it.
    given: {sp: 1, store: {0: i 1, 1: i 0}}
    code: geq b
    steps: 1
    expect: {trap: type-mismatch}
