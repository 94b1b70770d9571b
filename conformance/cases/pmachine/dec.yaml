version: 1
rule: pmachine/dec
cases:
  - name: integer
    why: The amount in the instruction is subtracted from the top.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: dec i 3
    steps: 1
    expect: {sp: 1, store: {1: i 4}}

  - name: array-address
    why: One subtraction at the end accounts for all of an array's lower bounds.
    given: {sp: 1, store: {0: i 99, 1: a 30}}
    code: dec a 9
    steps: 1
    expect: {sp: 1, store: {1: a 21}}

  - name: address-below-zero
    why: A fictitious start address may be negative.
    given: {sp: 1, store: {0: i 99, 1: a 5}}
    code: dec a 12
    steps: 1
    expect: {sp: 1, store: {1: a -7}}

  - name: character
    why: A character steps through the codes and stays a character.
    given: {sp: 1, store: {0: i 99, 1: "c 'q'"}}
    code: dec c 32
    steps: 1
    expect: {sp: 1, store: {1: "c 'Q'"}}

  - name: negative-amount
    why: Negative lower bounds make the amount negative.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: dec i -10
    steps: 1
    expect: {sp: 1, store: {1: i 17}}

  - name: before-first-character
    why: Character 0 has no predecessor.
    given: {sp: 0, store: {0: c 0}}
    code: dec c 1
    steps: 1
    expect: {trap: overflow}

  - name: character-wraps
    why: With wrapping a character is taken modulo 256.
    choices: {overflow: wrap}
    given: {sp: 0, store: {0: c 1}}
    code: dec c 3
    steps: 1
    expect: {sp: 0, store: {0: c 254}}

  - name: integer-overflow
    why: The least integer has no predecessor.
    given: {sp: 0, store: {0: i -2147483648}}
    code: dec i 1
    steps: 1
    expect: {trap: overflow}

  - name: least-amount
    why: The amount is subtracted and not negated first, which would overflow.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: i -1}}
    code: dec i -9223372036854775808
    steps: 1
    expect: {sp: 0, store: {0: i 9223372036854775807}}

  - name: address-overflow
    why: An address has 32 bits however wide the integers are.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: a -2147483648}}
    code: dec a 1
    steps: 1
    expect: {trap: overflow}

  - name: untyped-integer
    why: Without a letter the result keeps the operand's tag.
    given: {sp: 1, store: {0: i 99, 1: i 1}}
    code: dec 3
    steps: 1
    expect: {sp: 1, store: {1: i -2}}

  - name: untyped-boolean
    why: Booleans are ordered, but dec does not step through them.
    given: {sp: 0, store: {0: b t}}
    code: dec 1
    steps: 1
    expect: {trap: type-mismatch}

  - name: wrong-type
    why: The letter must agree with the operand's tag.
    given: {sp: 0, store: {0: a 12}}
    code: dec i 2
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written has no predecessor.
    given: {sp: 0}
    code: dec i 1
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to decrease.
    code: dec i 1
    steps: 1
    expect: {trap: stack-underflow}
