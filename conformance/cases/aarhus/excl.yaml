version: 1
rule: aarhus/excl
cases:
  - name: proper-superset
    why: Despite its name EXCL tests that the lower set contains the top one, and answers on EVST.
    given: {adsp: 1, adst: {0: 77}, evsp: 3, evst: {0: 99, 1: set 1 3 63, 2: set 3 63}}
    code: EXCL
    steps: 1
    expect: {evsp: 2, evst: {1: 1}}

  - name: equal-sets
    why: Containment is not strict.
    given: {evsp: 2, evst: {0: set 2 40, 1: set 2 40}}
    code: EXCL
    steps: 1
    expect: {evsp: 1, evst: {0: 1}}

  - name: proper-subset
    why: One element missing from the lower set is enough for FALSE.
    given: {evsp: 3, evst: {0: 99, 1: set 1 3, 2: set 1 3 40}}
    code: EXCL
    steps: 1
    expect: {evsp: 2, evst: {1: 0}}

  - name: overlapping-sets
    why: EXCL is not the negation of INCL, for here both are FALSE.
    given: {evsp: 3, evst: {0: 99, 1: set 3 5, 2: set 1 3}}
    code: EXCL
    steps: 1
    expect: {evsp: 2, evst: {1: 0}}

  - name: one-operand
    why: EXCL takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: EXCL
    steps: 1
    expect: {trap: stack-underflow}
