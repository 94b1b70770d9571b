version: 1
rule: aarhus/sev
cases:
  - name: stores-through-address
    why: The address comes from ADST and the word from EVST, and both are popped.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 2, adst: {0: 77, 1: 9}, evsp: 2, evst: {0: 99, 1: set 0 63}}
    code: |
      .proc MAIN level=2 data=4
              SEV
    steps: 1
    expect: {adsp: 1, evsp: 1, rust: {9: set 0 63}}

  - name: past-store
    why: The address equal to the store's size is the first that is outside.
    choices: {store-size: 16}
    given: {adsp: 1, adst: {0: 16}, evsp: 1, evst: {0: 99}}
    code: SEV
    steps: 1
    expect: {trap: bad-address}

  - name: adst-empty
    why: SEV needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: SEV
    steps: 1
    expect: {trap: stack-underflow}

  - name: evst-empty
    why: SEV needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: SEV
    steps: 1
    expect: {trap: stack-underflow}
