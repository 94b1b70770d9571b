version: 1
rule: aarhus/sadv
cases:
  - name: destination-on-top
    why: Unlike SAD, SADV has the destination on top, and it copies exactly N whole words.
    given: {rust: {7: real 1.5, 8: -22, 9: 33, 10: 44, 11: 55, 12: 66}, adsp: 3, adst: {0: 77, 1: 7, 2: 10}}
    code: |
      .proc MAIN level=2 data=6
              SADV 2
    steps: 1
    expect: {adsp: 1, rust: {10: real 1.5, 11: -22}}

  - name: overlap-repeats-first-word
    why: Copying runs upward a word at a time, so a destination just above the source is filled with one value.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 2, adst: {0: 7, 1: 8}}
    code: |
      .proc MAIN level=2 data=4
              SADV 3
    steps: 1
    expect: {adsp: 0, rust: {8: 11, 9: 11, 10: 11}}

  - name: overlap-shifts-down
    why: A destination just below the source receives the words intact.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 3, adst: {0: 77, 1: 8, 2: 7}}
    code: |
      .proc MAIN level=2 data=4
              SADV 3
    steps: 1
    expect: {adsp: 1, rust: {7: 22, 8: 33, 9: 44}}

  - name: zero-length
    why: With no word to copy, the addresses are popped unexamined.
    given: {adsp: 3, adst: {0: 77, 1: -1, 2: -2}}
    code: SADV 0
    steps: 1
    expect: {adsp: 1}

  - name: negative-length
    why: The FOR loop is empty when N is negative.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 3, adst: {0: 77, 1: 7, 2: 9}}
    code: |
      .proc MAIN level=2 data=4
              SADV -2
    steps: 1
    expect: {adsp: 1}

  - name: destination-runs-past-store
    why: A trap on the last word undoes the words copied before it.
    choices: {store-size: 16}
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 2, adst: {0: 7, 1: 14}}
    code: |
      .proc MAIN level=2 data=4
              SADV 3
    steps: 1
    expect: {trap: bad-address}

  - name: source-runs-past-store
    why: The last word of the source must be in the store too.
    choices: {store-size: 16}
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 2, adst: {0: 14, 1: 7}}
    code: |
      .proc MAIN level=2 data=4
              SADV 3
    steps: 1
    expect: {trap: bad-address}

  - name: one-operand
    why: SADV takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: SADV 1
    steps: 1
    expect: {trap: stack-underflow}
