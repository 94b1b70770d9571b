version: 1
rule: pmachine/inc
cases:
  - name: integer
    why: The amount is in the instruction, so nothing is popped.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: inc i 3
    steps: 1
    expect: {sp: 1, store: {1: i 10}}

  - name: field-address
    why: A record's address plus an offset is the address of a field.
    given: {sp: 1, store: {0: i 99, 1: a 12}}
    code: inc a 2
    steps: 1
    expect: {sp: 1, store: {1: a 14}}

  - name: character
    why: A character steps through the codes and stays a character.
    given: {sp: 1, store: {0: i 99, 1: "c 'a'"}}
    code: inc c 2
    steps: 1
    expect: {sp: 1, store: {1: "c 'c'"}}

  - name: negative-amount
    why: The amount has a sign.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: inc i -10
    steps: 1
    expect: {sp: 1, store: {1: i -3}}

  - name: last-character
    why: Characters are unsigned and reach 255.
    given: {sp: 0, store: {0: c 254}}
    code: inc c 1
    steps: 1
    expect: {sp: 0, store: {0: c 255}}

  - name: past-last-character
    why: The last character has no successor.
    given: {sp: 0, store: {0: c 255}}
    code: inc c 1
    steps: 1
    expect: {trap: overflow}

  - name: character-wraps
    why: With wrapping a character is taken modulo 256.
    choices: {overflow: wrap}
    given: {sp: 0, store: {0: c 250}}
    code: inc c 10
    steps: 1
    expect: {sp: 0, store: {0: c 4}}

  - name: integer-overflow
    why: The greatest integer has no successor.
    given: {sp: 0, store: {0: i 2147483647}}
    code: inc i 1
    steps: 1
    expect: {trap: overflow}

  - name: wraps-16-bits
    why: An increment wraps just as a sum does.
    choices: {int-bits: 16, overflow: wrap}
    given: {sp: 0, store: {0: i 32767}}
    code: inc i 2
    steps: 1
    expect: {sp: 0, store: {0: i -32767}}

  - name: address-overflow
    why: An address has 32 bits however wide the integers are.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: a 2147483647}}
    code: inc a 1
    steps: 1
    expect: {trap: overflow}

  - name: untyped-address
    why: Without a letter the result keeps the operand's tag.
    given: {sp: 1, store: {0: i 99, 1: a 7}}
    code: inc 3
    steps: 1
    expect: {sp: 1, store: {1: a 10}}

  - name: untyped-real
    why: A real has no successor.
    given: {sp: 0, store: {0: r 1.5}}
    code: inc 1
    steps: 1
    expect: {trap: type-mismatch}

  - name: wrong-type
    why: The letter must agree with the operand's tag.
    given: {sp: 0, store: {0: i 12}}
    code: inc a 2
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A counter does not start at zero by itself.
    given: {sp: 0}
    code: inc i 1
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to increase.
    code: inc i 1
    steps: 1
    expect: {trap: stack-underflow}
