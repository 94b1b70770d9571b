version: 1
rule: aarhus/andev
cases:
  - name: intersects-sets
    why: Only the elements of both sets remain, bit 63 like any other.
    given: {evsp: 3, evst: {0: 99, 1: set 1 3 40 63, 2: set 3 5 63}}
    code: ANDEV
    steps: 1
    expect: {evsp: 2, evst: {1: set 3 63}}

  - name: disjoint-sets
    why: Sets with nothing in common give the empty set.
    given: {evsp: 2, evst: {0: set 0 2, 1: set 1 62}}
    code: ANDEV
    steps: 1
    expect: {evsp: 1, evst: {0: set}}

  - name: one-operand
    why: ANDEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: ANDEV
    steps: 1
    expect: {trap: stack-underflow}
