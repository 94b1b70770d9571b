version: 1
rule: pmachine/cup
cases:
  - name: no-parameters
    why: The return address is that of the instruction after the call.
    given: {sp: 10, ep: 14, store: {7: a 0, 8: a 0, 9: a 14}}
    code: |
      cup 0 body
      stp
      stp
      body: ssp 5
    steps: 1
    expect: {pc: 3, mp: 6, store: {10: a 1}}

  - name: two-parameters
    why: MP is found by counting back over the parameters and the mark, and SP stays.
    given: {pc: 2, sp: 12, ep: 14, store: {7: a 0, 8: a 0, 9: a 14, 11: i 41, 12: i 42}}
    code: |
      body: ssp 7
      retp
      cup 2 body
      stp
    steps: 1
    expect: {pc: 0, mp: 6, store: {10: a 3}}

  - name: from-a-procedure
    why: The new MP depends on SP alone, since mst has already saved the old one.
    given: {sp: 17, mp: 6, ep: 20, store: {7: a 0, 13: a 0, 14: a 6, 15: a 20, 17: i 42}}
    code: |
      cup 1 body
      retp
      body: ssp 6
    steps: 1
    expect: {pc: 2, mp: 12, store: {16: a 1}}

  - name: frame-at-zero
    why: The lowest possible frame starts in cell 0.
    given: {sp: 4, store: {1: a 0, 2: a 0, 3: a 0}}
    code: |
      cup 0 body
      stp
      body: ssp 5
    steps: 1
    expect: {pc: 2, mp: 0, store: {4: a 1}}

  - name: too-few-cells
    why: A parameter that was never pushed would put MP below cell 0.
    given: {sp: 4, store: {1: a 0, 2: a 0, 3: a 0}}
    code: |
      cup 1 body
      body: stp
    steps: 1
    expect: {trap: stack-underflow}

  - name: past-the-code
    why: A call that traps neither moves MP nor saves a return address.
    given: {sp: 10, store: {7: a 0, 8: a 0, 9: a 0}}
    code: |
      cup 0 2
      stp
    steps: 1
    expect: {trap: bad-jump}
