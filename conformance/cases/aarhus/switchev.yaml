version: 1
rule: aarhus/switchev
cases:
  - name: swaps-top-two
    why: Whole words change places, whatever they stand for.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 3, evst: {0: 99, 1: real 1.5, 2: set 0 63}}
    code: SWITCHEV
    steps: 1
    expect: {evst: {1: set 0 63, 2: real 1.5}}

  - name: needs-no-spare-cell
    why: The row's temporary is not on EVST, so a full stack is no obstacle.
    choices: {stack-depth: 2}
    given: {evsp: 2, evst: {0: 19, 1: -7}}
    code: SWITCHEV
    steps: 1
    expect: {evst: {0: -7, 1: 19}}

  - name: one-operand
    why: SWITCHEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: SWITCHEV
    steps: 1
    expect: {trap: stack-underflow}
