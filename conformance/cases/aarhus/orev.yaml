version: 1
rule: aarhus/orev
cases:
  - name: unites-sets
    why: An element of both sets stays in the union, as it would not under addition or exclusive or.
    given: {evsp: 3, evst: {0: 99, 1: set 1 3 40, 2: set 3 5 63}}
    code: OREV
    steps: 1
    expect: {evsp: 2, evst: {1: set 1 3 5 40 63}}

  - name: empty-set-adds-nothing
    why: The union lands in the lower word, even when it all comes from the top one.
    given: {evsp: 2, evst: {0: set, 1: set 0 62}}
    code: OREV
    steps: 1
    expect: {evsp: 1, evst: {0: set 0 62}}

  - name: one-operand
    why: OREV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: OREV
    steps: 1
    expect: {trap: stack-underflow}
