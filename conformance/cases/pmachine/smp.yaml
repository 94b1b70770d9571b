version: 1
rule: pmachine/smp
cases:
  - name: two-parameters
    why: This is the first statement of cup, without the jump.
    given: {sp: 12, ep: 14, store: {7: a 0, 8: a 0, 9: a 14, 11: i 41, 12: i 42}}
    code: smp 2
    steps: 1
    expect: {mp: 6}

  - name: no-parameters
    why: Without parameters the frame starts four cells below the top.
    given: {sp: 16, mp: 6, ep: 20, store: {13: a 0, 14: a 6, 15: a 20}}
    code: smp 0
    steps: 1
    expect: {mp: 12}

  - name: frame-at-zero
    why: The lowest possible frame starts in cell 0.
    given: {sp: 5, mp: 3}
    code: smp 1
    steps: 1
    expect: {mp: 0}

  - name: too-few-cells
    why: A parameter that was never pushed would put MP below cell 0.
    given: {sp: 5}
    code: smp 2
    steps: 1
    expect: {trap: stack-underflow}
