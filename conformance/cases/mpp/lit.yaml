version: 1
rule: mpp/lit
cases:
  - name: pushes-numeral
    why: LIT comes from the earlier machines and does what PUSH z does.
    given: {sp: -5, fp: -3, r: -1, stack: {-5: 99}}
    code: LIT 17
    steps: 1
    expect: {sp: -6, stack: {-6: 17}}

  - name: overwrites-dead-cell
    why: Pushing 0 must write it, since a popped value may still lie there.
    given: {sp: -5, fp: -3, stack: {-5: 99, -6: 77}}
    code: LIT 0
    steps: 1
    expect: {sp: -6, stack: {-6: 0}}

  - name: smallest
    why: The most negative constant has no positive twin, so it cannot be read as a negated numeral.
    given: {sp: -2, stack: {-2: 99}}
    code: LIT -9223372036854775808
    steps: 1
    expect: {sp: -3, stack: {-3: -9223372036854775808}}

  - name: full-stack
    why: The stack ends at cell -store-size, so a push from there has nowhere to go.
    choices: {store-size: 8}
    given: {sp: -8, fp: -3, r: -5, stack: {-8: 99}}
    code: LIT 17
    steps: 1
    expect: {trap: store-overflow}
