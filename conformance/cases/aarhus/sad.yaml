version: 1
rule: aarhus/sad
cases:
  - name: value-on-top
    why: The address is pushed before the value, and both are popped.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 3, adst: {0: 77, 1: 8, 2: 10}}
    code: |
      .proc MAIN level=2 data=4
              SAD
    steps: 1
    expect: {adsp: 1, rust: {8: 10}}

  - name: replaces-whole-word
    why: The sign is extended over whatever the word held.
    given: {rust: {7: real 1.5}, adsp: 2, adst: {0: 7, 1: -2}}
    code: |
      .proc MAIN level=2 data=1
              SAD
    steps: 1
    expect: {adsp: 0, rust: {7: -2}}

  - name: past-store
    why: The address equal to the store's size is the first that is outside.
    choices: {store-size: 16}
    given: {adsp: 3, adst: {0: 77, 1: 16, 2: 7}}
    code: SAD
    steps: 1
    expect: {trap: bad-address}

  - name: one-operand
    why: SAD takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: SAD
    steps: 1
    expect: {trap: stack-underflow}
