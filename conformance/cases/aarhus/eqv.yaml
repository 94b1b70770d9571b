version: 1
rule: aarhus/eqv
cases:
  - name: equal-vectors
    why: Exactly N words are compared, so the answer is TRUE whatever follows them.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 11, 11: 22, 12: 66}, adsp: 3, adst: {0: 77, 1: 7, 2: 10}}
    code: |
      .proc MAIN level=2 data=6
              EQV 2
    steps: 1
    expect: {adsp: 2, adst: {1: 1}}

  - name: first-word-differs
    why: One difference makes the answer FALSE, however well the rest agrees.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 22}, adsp: 3, adst: {0: 77, 1: 7, 2: 9}}
    code: |
      .proc MAIN level=2 data=4
              EQV 2
    steps: 1
    expect: {adsp: 2, adst: {1: 0}}

  - name: last-word-differs-in-top-bit
    why: Every bit counts, up to the last of word N - 1.
    given: {rust: {7: 11, 8: 22, 9: set 1, 10: 11, 11: 22, 12: set 1 63}, adsp: 2, adst: {0: 10, 1: 7}}
    code: |
      .proc MAIN level=2 data=6
              EQV 3
    steps: 1
    expect: {adsp: 1, adst: {0: 0}}

  - name: zero-length
    why: Empty vectors are equal, and their addresses are never used.
    given: {adsp: 3, adst: {0: 77, 1: -1, 2: -2}}
    code: EQV 0
    steps: 1
    expect: {adsp: 2, adst: {1: 1}}

  - name: stops-at-first-difference
    why: The loop is left before it reaches the word outside the store.
    choices: {store-size: 16}
    given: {rust: {7: 11, 15: 22}, adsp: 3, adst: {0: 77, 1: 7, 2: 15}}
    code: |
      .proc MAIN level=2 data=9
              EQV 3
    steps: 1
    expect: {adsp: 2, adst: {1: 0}}

  - name: runs-past-store
    why: While the words agree, the comparison reads on and off the end.
    choices: {store-size: 16}
    given: {rust: {7: 11, 15: 11}, adsp: 3, adst: {0: 77, 1: 7, 2: 15}}
    code: |
      .proc MAIN level=2 data=9
              EQV 2
    steps: 1
    expect: {trap: bad-address}

  - name: lower-address-negative
    why: Both vectors must lie in the store.
    given: {adsp: 3, adst: {0: 77, 1: -1, 2: 7}}
    code: EQV 1
    steps: 1
    expect: {trap: bad-address}

  - name: one-operand
    why: EQV takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: EQV 1
    steps: 1
    expect: {trap: stack-underflow}
