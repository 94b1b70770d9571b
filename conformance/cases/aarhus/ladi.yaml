version: 1
rule: aarhus/ladi
cases:
  - name: loads-variable
    why: The address is DISPLAY[BN] + ON, and ON 1 is the word after the mark.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 1, adst: {0: 77}}
    code: |
      .proc MAIN level=2 data=4
              LADI 2 3
    steps: 1
    expect: {ic: 4, adsp: 2, adst: {1: 33}}

  - name: loads-outer-variable
    why: BN picks the frame, so a procedure reaches a global in one step.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {12: -22, 13: mark 10 10 3 1, 15: 44}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              LADI 2 2
    steps: 1
    expect: {adsp: 1, adst: {0: -22}}

  - name: loads-constant
    why: Block 1 is the constant segment, addressed like any frame.
    given: {adsp: 1, adst: {0: 77}}
    code: |
      .const 1000, -2000
      .proc MAIN level=2 data=0
              LADI 1 2
    steps: 1
    expect: {adsp: 2, adst: {1: -2000}}

  - name: keeps-low-bits
    why: A long integer loses its upper bits on the way to ADST.
    given: {rust: {7: 100000}}
    code: |
      .proc MAIN level=2 data=1
              LADI 2 1
    steps: 1
    expect: {adsp: 1, adst: {0: -31072}}

  - name: dead-display-entry
    why: BN is not checked against DISP, so an unused entry counts from address 0.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}}
    code: |
      .proc MAIN level=2 data=4
              LADI 15 8
    steps: 1
    expect: {adsp: 1, adst: {0: 22}}

  - name: below-store
    why: A negative ON may reach below the first word.
    code: LADI 2 -7
    steps: 1
    expect: {trap: bad-address}

  - name: past-store
    why: The address equal to the store's size is the first that is outside.
    choices: {store-size: 16}
    code: LADI 2 10
    steps: 1
    expect: {trap: bad-address}

  - name: adst-full
    why: LADI makes ADST one cell deeper, and a full stack has none to give.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: LADI 2 0
    steps: 1
    expect: {trap: store-overflow}
