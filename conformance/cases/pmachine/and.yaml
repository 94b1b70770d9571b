version: 1
rule: pmachine/and
cases:
  - name: both-true
    why: Only two true operands give true.
    given: {sp: 2, store: {0: i 99, 1: b t, 2: b t}}
    code: and
    steps: 1
    expect: {sp: 1}

  - name: top-false
    why: A false top overwrites a true lower operand.
    given: {sp: 2, store: {0: i 99, 1: b t, 2: b f}}
    code: and
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: lower-false
    why: A true top does not outweigh a false lower operand.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: b t}}
    code: and
    steps: 1
    expect: {sp: 1}

  - name: both-false
    why: Conjunction is not equivalence.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: b f}}
    code: and
    steps: 1
    expect: {sp: 1}

  - name: integers
    why: The machine has no bitwise conjunction.
    given: {sp: 1, store: {0: i 6, 1: i 3}}
    code: and
    steps: 1
    expect: {trap: type-mismatch}

  - name: no-short-circuit
    why: The top is checked even when the lower operand settles the result.
    given: {sp: 1, store: {0: b f}}
    code: and
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: Even a false operand needs a partner.
    given: {sp: 0, store: {0: b f}}
    code: and
    steps: 1
    expect: {trap: stack-underflow}
