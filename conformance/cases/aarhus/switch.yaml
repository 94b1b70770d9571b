version: 1
rule: aarhus/switch
cases:
  - name: swaps-top-two
    why: The two top cells change places, and the one beneath stays.
    given: {adsp: 3, adst: {0: 77, 1: 19, 2: -7}}
    code: SWITCH
    steps: 1
    expect: {adst: {1: -7, 2: 19}}

  - name: needs-no-spare-cell
    why: The row's temporary is not on ADST, so a full stack is no obstacle.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 19, 1: -7}}
    code: SWITCH
    steps: 1
    expect: {adst: {0: -7, 1: 19}}

  - name: one-operand
    why: SWITCH takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: SWITCH
    steps: 1
    expect: {trap: stack-underflow}
