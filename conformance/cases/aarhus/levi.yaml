version: 1
rule: aarhus/levi
cases:
  - name: loads-whole-word
    why: All 64 bits reach EVST.
    given: {rust: {7: 11, 8: real -2.5}, evsp: 1, evst: {0: 99}}
    code: |
      .proc MAIN level=2 data=2
              LEVI 2 2
    steps: 1
    expect: {ic: 4, evsp: 2, evst: {1: real -2.5}}

  - name: loads-constant
    why: Reals and sets are too long for an argument, so they come from block 1.
    code: |
      .const real 2.5, set 0 63
      .proc MAIN level=2 data=0
              LEVI 1 2
    steps: 1
    expect: {evsp: 1, evst: {0: set 0 63}}

  - name: reads-mark
    why: The mark is an ordinary word at ON 0.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              LEVI 3 0
    steps: 1
    expect: {evsp: 1, evst: {0: mark 10 10 3 1}}

  - name: past-store
    why: The sum of display entry and ON does not wrap round to a valid address.
    choices: {overflow: wrap}
    code: LEVI 2 32767
    steps: 1
    expect: {trap: bad-address}

  - name: evst-full
    why: LEVI pushes on EVST, so room on ADST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 1, adst: {0: 6}, evsp: 2, evst: {0: 99, 1: 5}}
    code: LEVI 2 0
    steps: 1
    expect: {trap: store-overflow}
