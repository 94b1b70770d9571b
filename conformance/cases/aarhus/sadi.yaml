version: 1
rule: aarhus/sadi
cases:
  - name: stores-variable
    why: The top cell is popped into word ON of block BN.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 2, adst: {0: 77, 1: 19}}
    code: |
      .proc MAIN level=2 data=4
              SADI 2 3
    steps: 1
    expect: {ic: 4, adsp: 1, rust: {9: 19}}

  - name: stores-local
    why: A level 3 procedure finds its own frame through DISPLAY[3].
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 10 10 3 1}
      adsp: 1
      adst: {0: 19}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              SADI 3 2
    steps: 1
    expect: {adsp: 0, rust: {15: 19}}

  - name: replaces-whole-word
    why: The sign is extended over whatever the word held.
    given: {rust: {7: real 1.5}, adsp: 1, adst: {0: -2}}
    code: |
      .proc MAIN level=2 data=1
              SADI 2 1
    steps: 1
    expect: {adsp: 0, rust: {7: -2}}

  - name: last-word
    why: The store's last word can be written.
    choices: {store-size: 16}
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: |
      .proc MAIN level=2 data=9
              SADI 2 9
    steps: 1
    expect: {adsp: 1, rust: {15: 19}}

  - name: past-store
    why: A variable past the end is a bad address, since no stack is growing.
    choices: {store-size: 16}
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: SADI 2 10
    steps: 1
    expect: {trap: bad-address}

  - name: adst-empty
    why: SADI needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: SADI 2 1
    steps: 1
    expect: {trap: stack-underflow}
