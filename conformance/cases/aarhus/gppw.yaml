version: 1
rule: aarhus/gppw
cases:
  - name: pushes-procedure-word
    why: The word pairs the descriptor with the frame of the block that declares the procedure.
    given: {adsp: 1, adst: {0: 77}}
    code: |
      .proc MAIN level=2 data=2
              GPPW P
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {rusp: 14, rust: {13: proc 5 10}, present: {5: 0}}

  - name: replaces-whole-word
    why: Unlike MARK, GPPW leaves nothing of the dead word.
    given: {rust: {13: -1}}
    code: |
      .proc MAIN level=2 data=2
              GPPW 5
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {rusp: 14, rust: {13: proc 5 10}}

  - name: link-follows-level-of-procedure
    why: From level 5, a level 4 procedure gets the level 3 frame as its link.
    given:
      acp: 13
      mark: 29
      disp: 6
      display: {3: 24, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1}
      rusp: 31
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9}
    code: |
      .proc MAIN level=2 data=1
              MARK
              ENTER A
              NOOP
      done:   STOP
      .proc A level=3 data=2
              MARK
              ENTER B
              LN 7
      out:    EXIT
      .proc B level=4 data=1
              MARK
              ENTER C
              LN 7
              DELETE
      out:    EXIT
      .proc C level=5 data=1
              GPPW B
      .proc D level=3 data=1
              EXIT
    steps: 1
    expect: {rusp: 32, rust: {31: proc 9 24}}

  - name: inner-procedure
    why: A procedure declared in the running one is tied to this very activation.
    given:
      acp: 13
      mark: 29
      disp: 6
      display: {3: 24, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1}
      rusp: 31
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9}
    code: |
      .proc MAIN level=2 data=1
              MARK
              ENTER A
              NOOP
      done:   STOP
      .proc A level=3 data=2
              MARK
              ENTER B
              LN 7
      out:    EXIT
      .proc B level=4 data=1
              MARK
              ENTER C
              LN 7
              DELETE
      out:    EXIT
      .proc C level=5 data=1
              GPPW D
      .proc D level=6 data=1
              EXIT
    steps: 1
    expect: {rusp: 32, rust: {31: proc 17 29}}

  - name: names-no-descriptor
    why: The procedure's level must be looked up, so N has to be a descriptor's address.
    code: |
      .proc MAIN level=2 data=2
              GPPW 4
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: bad-operand}

  - name: rust-full
    why: The word needs a free place at RUSP.
    choices: {store-size: 13}
    code: |
      .proc MAIN level=2 data=2
              GPPW P
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: store-overflow}
