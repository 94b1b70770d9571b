version: 1
rule: pmachine/conv
cases:
  - name: integer-to-real
    why: Mixed arithmetic needs this explicit step.
    given: {sp: 1, store: {0: i 99, 1: i -7}}
    code: conv i r
    steps: 1
    expect: {sp: 1, store: {1: r -7.0}}

  - name: real-truncates
    why: The fraction is dropped and not rounded.
    given: {sp: 1, store: {0: i 99, 1: r 2.75}}
    code: conv r i
    steps: 1
    expect: {sp: 1, store: {1: i 2}}

  - name: negative-real-truncates
    why: Truncation is towards zero, whatever the choice for division.
    choices: {division: floor}
    given: {sp: 0, store: {0: r -2.75}}
    code: conv r i
    steps: 1
    expect: {sp: 0, store: {0: i -2}}

  - name: real-just-fits
    why: The range is tested after the fraction is dropped.
    given: {sp: 0, store: {0: r 2147483647.5}}
    code: conv r i
    steps: 1
    expect: {sp: 0, store: {0: i 2147483647}}

  - name: real-too-large
    why: A real beyond the integers is not clamped.
    given: {sp: 0, store: {0: r 2147483648.0}}
    code: conv r i
    steps: 1
    expect: {trap: overflow}

  - name: real-never-wraps
    why: A real that does not fit traps under either choice.
    choices: {int-bits: 16, overflow: wrap}
    given: {sp: 0, store: {0: r 40000.0}}
    code: conv r i
    steps: 1
    expect: {trap: overflow}

  - name: real-at-2-to-the-63
    why: The greatest 64-bit integer rounds to this real, which itself does not fit.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: r 9223372036854775808.0}}
    code: conv r i
    steps: 1
    expect: {trap: overflow}

  - name: nonzero-is-true
    why: Any integer but zero is true, even one whose low bit is clear.
    given: {sp: 1, store: {0: i 99, 1: i -2}}
    code: conv i b
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: zero-is-false
    why: Zero is the one false integer.
    given: {sp: 1, store: {0: i 99, 1: i 0}}
    code: conv i b
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: real-to-boolean
    why: Minus zero is zero and therefore false.
    given: {sp: 0, store: {0: r -0.0}}
    code: conv r b
    steps: 1
    expect: {sp: 0, store: {0: b f}}

  - name: true-to-integer
    why: The ordinal of true is 1.
    given: {sp: 1, store: {0: i 99, 1: b t}}
    code: conv b i
    steps: 1
    expect: {sp: 1, store: {1: i 1}}

  - name: false-to-real
    why: The ordinal of false is 0 in any numeric type.
    given: {sp: 0, store: {0: b f}}
    code: conv b r
    steps: 1
    expect: {sp: 0, store: {0: r 0.0}}

  - name: character-to-integer
    why: This is Pascal's ord.
    given: {sp: 1, store: {0: i 99, 1: "c 'A'"}}
    code: conv c i
    steps: 1
    expect: {sp: 1, store: {1: i 65}}

  - name: high-character
    why: Characters are unsigned, so no sign is extended.
    given: {sp: 0, store: {0: c 200}}
    code: conv c i
    steps: 1
    expect: {sp: 0, store: {0: i 200}}

  - name: integer-to-character
    why: A character takes the low byte and does not overflow.
    given: {sp: 1, store: {0: i 99, 1: i 321}}
    code: conv i c
    steps: 1
    expect: {sp: 1, store: {1: "c 'A'"}}

  - name: negative-to-character
    why: The low byte is that of the two's complement.
    given: {sp: 0, store: {0: i -1}}
    code: conv i c
    steps: 1
    expect: {sp: 0, store: {0: c 255}}

  - name: real-to-character
    why: A real is truncated first and then cut to its low byte.
    given: {sp: 0, store: {0: r 322.9}}
    code: conv r c
    steps: 1
    expect: {sp: 0, store: {0: "c 'B'"}}

  - name: huge-real-to-character
    why: A real must fit 64 bits to have a low byte.
    given: {sp: 0, store: {0: r 1.0e19}}
    code: conv r c
    steps: 1
    expect: {trap: overflow}

  - name: integer-to-address
    why: Only the tag changes, and the store is not consulted.
    given: {sp: 1, store: {0: i 99, 1: i 12}}
    code: conv i a
    steps: 1
    expect: {sp: 1, store: {1: a 12}}

  - name: address-to-integer
    why: Typed arithmetic on an address starts with a conversion.
    given: {sp: 1, store: {0: i 99, 1: a 12}}
    code: conv a i
    steps: 1
    expect: {sp: 1, store: {1: i 12}}

  - name: address-overflow
    why: An address has 32 bits however wide the integers are.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: i 2147483648}}
    code: conv i a
    steps: 1
    expect: {trap: overflow}

  - name: address-wraps-to-16-bits
    why: An address can be too wide for a narrow integer.
    choices: {int-bits: 16, overflow: wrap}
    given: {sp: 0, store: {0: a 40000}}
    code: conv a i
    steps: 1
    expect: {sp: 0, store: {0: i -25536}}

  - name: same-type
    why: Converting to the same type changes nothing.
    given: {sp: 0, store: {0: r 2.75}}
    code: conv r r
    steps: 1
    expect: {sp: 0}

  - name: wrong-type
    why: The first letter is a condition on the operand.
    given: {sp: 0, store: {0: r 2.5}}
    code: conv i r
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: Conversion does not make a value out of nothing.
    given: {sp: 0}
    code: conv i r
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to convert.
    code: conv i r
    steps: 1
    expect: {trap: stack-underflow}
