version: 1
rule: aarhus/mark
cases:
  - name: reserves-mark
    why: MARK links a new word to the active mark, and leaves its address on ADST for ENTER.
    given: {adsp: 1, adst: {0: 77}}
    code: |
      .proc MAIN level=2 data=2
              MARK
    steps: 1
    expect: {adsp: 2, adst: {1: 9}, rusp: 10, rust: {9: mark 6 0 0 0}}

  - name: keeps-other-fields
    why: Only DYN is assigned, so the rest of a dead word shows until ENTER fills it.
    given: {rust: {7: mark 101 102 103 104}}
    code: MARK
    steps: 1
    expect: {adsp: 1, adst: {0: 7}, rusp: 8, rust: {7: mark 6 102 103 104}}

  - name: nested-in-parameter-list
    why: A call among the parameters links to the running frame, and not to the pending mark.
    given: {ic: 1, adsp: 1, adst: {0: 7}, rusp: 8, rust: {7: mark 6 0 0 0}}
    code: |
      MARK
      MARK
    steps: 1
    expect: {adsp: 2, adst: {1: 8}, rusp: 9, rust: {8: mark 6 0 0 0}}

  - name: links-to-running-procedure
    why: Inside a procedure DYN is that procedure's own mark.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              MARK
    steps: 1
    expect: {adsp: 1, adst: {0: 16}, rusp: 17, rust: {16: mark 13 0 0 0}}

  - name: takes-last-word
    why: The mark may be the store's last word.
    choices: {store-size: 8}
    code: MARK
    steps: 1
    expect: {adsp: 1, adst: {0: 7}, rusp: 8, rust: {7: mark 6 0 0 0}}

  - name: rust-full
    why: The mark needs a free word of RUST.
    choices: {store-size: 7}
    code: MARK
    steps: 1
    expect: {trap: store-overflow}

  - name: adst-full
    why: Every pending call costs a cell of ADST.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: MARK
    steps: 1
    expect: {trap: store-overflow}
