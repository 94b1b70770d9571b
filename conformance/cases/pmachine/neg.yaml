version: 1
rule: pmachine/neg
cases:
  - name: integer
    why: Negation works in place and leaves SP alone.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: neg i
    steps: 1
    expect: {sp: 1, store: {1: i -7}}

  - name: negative-integer
    why: Negating a negative number makes it positive.
    given: {sp: 1, store: {0: i 99, 1: i -12}}
    code: neg i
    steps: 1
    expect: {sp: 1, store: {1: i 12}}

  - name: real
    why: A real changes only its sign.
    given: {sp: 1, store: {0: i 99, 1: r 2.5}}
    code: neg r
    steps: 1
    expect: {sp: 1, store: {1: r -2.5}}

  - name: greatest
    why: Every positive integer has a negation.
    given: {sp: 0, store: {0: i 2147483647}}
    code: neg i
    steps: 1
    expect: {sp: 0, store: {0: i -2147483647}}

  - name: least
    why: The least integer has no positive counterpart.
    given: {sp: 0, store: {0: i -2147483648}}
    code: neg i
    steps: 1
    expect: {trap: overflow}

  - name: least-wraps
    why: With wrapping the least integer is its own negation.
    choices: {overflow: wrap}
    given: {sp: 0, store: {0: i -2147483648}}
    code: neg i
    steps: 1
    expect: {sp: 0}

  - name: least-16-bits
    why: The lopsided range shows at every width.
    choices: {int-bits: 16}
    given: {sp: 0, store: {0: i -32768}}
    code: neg i
    steps: 1
    expect: {trap: overflow}

  - name: least-64-bits
    why: "2^63 does not fit the widest integers."
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: i -9223372036854775808}}
    code: neg i
    steps: 1
    expect: {trap: overflow}

  - name: untyped-integer
    why: The operand's tag selects integer negation.
    given: {sp: 1, store: {0: i 99, 1: i 4}}
    code: neg
    steps: 1
    expect: {sp: 1, store: {1: i -4}}

  - name: untyped-real
    why: The operand's tag selects real negation.
    given: {sp: 0, store: {0: r -0.5}}
    code: neg
    steps: 1
    expect: {sp: 0, store: {0: r 0.5}}

  - name: untyped-boolean
    why: A boolean is negated by not, never by neg.
    given: {sp: 0, store: {0: b t}}
    code: neg
    steps: 1
    expect: {trap: type-mismatch}

  - name: wrong-type
    why: The letter must agree with the operand's tag.
    given: {sp: 0, store: {0: r 2.5}}
    code: neg i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written has no sign to change.
    given: {sp: 1, store: {0: i 99}}
    code: neg i
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to negate.
    code: neg i
    steps: 1
    expect: {trap: stack-underflow}
