version: 1
rule: aarhus/incl
cases:
  - name: proper-subset
    why: The answer stays on EVST, so LA must follow before a jump can test it.
    given: {adsp: 1, adst: {0: 77}, evsp: 3, evst: {0: 99, 1: set 3 63, 2: set 1 3 63}}
    code: INCL
    steps: 1
    expect: {evsp: 2, evst: {1: 1}}

  - name: equal-sets
    why: Inclusion is not strict.
    given: {evsp: 2, evst: {0: set 2 40, 1: set 2 40}}
    code: INCL
    steps: 1
    expect: {evsp: 1, evst: {0: 1}}

  - name: proper-superset
    why: It is the lower set that must lie within the top one.
    given: {evsp: 3, evst: {0: 99, 1: set 1 3 40, 2: set 1 3}}
    code: INCL
    steps: 1
    expect: {evsp: 2, evst: {1: 0}}

  - name: overlapping-sets
    why: Inclusion is no comparison of numbers, so the smaller word need not be a subset.
    given: {evsp: 3, evst: {0: 99, 1: set 1 3, 2: set 3 5}}
    code: INCL
    steps: 1
    expect: {evsp: 2, evst: {1: 0}}

  - name: empty-set
    why: The empty set lies within every set.
    given: {evsp: 3, evst: {0: 99, 1: set, 2: set 4}}
    code: INCL
    steps: 1
    expect: {evsp: 2, evst: {1: 1}}

  - name: one-operand
    why: INCL takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: INCL
    steps: 1
    expect: {trap: stack-underflow}
