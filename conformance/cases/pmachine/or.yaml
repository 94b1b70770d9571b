version: 1
rule: pmachine/or
cases:
  - name: both-true
    why: The disjunction is inclusive.
    given: {sp: 2, store: {0: i 99, 1: b t, 2: b t}}
    code: or
    steps: 1
    expect: {sp: 1}

  - name: top-true
    why: A true top overwrites a false lower operand.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: b t}}
    code: or
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: lower-true
    why: One true operand is enough.
    given: {sp: 2, store: {0: i 99, 1: b t, 2: b f}}
    code: or
    steps: 1
    expect: {sp: 1}

  - name: both-false
    why: Only two false operands give false.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: b f}}
    code: or
    steps: 1
    expect: {sp: 1}

  - name: integer-on-top
    why: One is not true on a typed machine.
    given: {sp: 1, store: {0: b t, 1: i 1}}
    code: or
    steps: 1
    expect: {trap: type-mismatch}

  - name: no-short-circuit
    why: The top is checked even when the lower operand settles the result.
    given: {sp: 1, store: {0: b t}}
    code: or
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: Even a true operand needs a partner.
    given: {sp: 0, store: {0: b t}}
    code: or
    steps: 1
    expect: {trap: stack-underflow}
