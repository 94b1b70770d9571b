version: 1
rule: aarhus/sevi
cases:
  - name: stores-whole-word
    why: All 64 bits of the top word are popped into the variable.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: 99, 1: real -2.5}}
    code: |
      .proc MAIN level=2 data=4
              SEVI 2 2
    steps: 1
    expect: {ic: 4, evsp: 1, rust: {8: real -2.5}}

  - name: stores-outer-variable
    why: BN picks the frame, so the procedure's own ON 1 is untouched.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 10 10 3 1, 14: 33}
      evsp: 1
      evst: {0: set 0 63}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              SEVI 2 1
    steps: 1
    expect: {evsp: 0, rust: {11: set 0 63}}

  - name: below-store
    why: A negative ON may reach below the first word.
    given: {evsp: 1, evst: {0: 99}}
    code: SEVI 2 -7
    steps: 1
    expect: {trap: bad-address}

  - name: evst-empty
    why: SEVI needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: SEVI 2 1
    steps: 1
    expect: {trap: stack-underflow}
