version: 1
rule: aarhus/exitf
cases:
  - name: returns-result-on-adst
    why: Word 1 of the popped frame lands on top of the caller's pending operands.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 10 10 3 1, 14: -55, 15: 66}
      adsp: 1
      adst: {0: 77}
      evsp: 1
      evst: {0: 99}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITF
    steps: 1
    expect: {ic: 3, acp: 1, mark: 10, rusp: 13, disp: 3, adsp: 2, adst: {1: -55}}

  - name: keeps-low-bits
    why: A result that is too long for ADST is cut without a trap.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 10 10 3 1, 14: 100000}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITF
    steps: 1
    expect: {ic: 3, acp: 1, mark: 10, rusp: 13, disp: 3, adsp: 1, adst: {0: -31072}}

  - name: adst-full
    why: The result needs a free cell of ADST.
    choices: {stack-depth: 2}
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 10 10 3 1, 14: 55}
      adsp: 2
      adst: {0: 77, 1: 5}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITF
    steps: 1
    expect: {trap: store-overflow}

  - name: result-outside-store
    why: Word 1 is read even if the procedure has no data.
    choices: {store-size: 14}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=0
              EXITF
    expect: {trap: bad-address, steps: 2, acp: 5}

  - name: resumes-procedure-in-popped-mark
    why: PDADDR comes from the popped mark, where the paper's row would read the caller's mark and resume A.
    given:
      acp: 13
      mark: 29
      disp: 6
      display: {3: 24, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1}
      rusp: 31
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9, 30: 55}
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
              EXITF
      .proc D level=3 data=1
              EXIT
    steps: 1
    expect: {acp: 9, ic: 3, mark: 27, rusp: 29, disp: 5, adsp: 1, adst: {0: 55}}

  - name: rebuilds-past-stale-entry
    why: Entry 4 still matches, and the paper's loop would stop there with entry 3 on the dead frame.
    given:
      acp: 17
      mark: 31
      rusp: 33
      disp: 4
      display: {3: 31, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1, 17: 1}
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9, 31: mark 29 22 3 13, 32: 55}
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
              MARK
              ENTER D
              EXIT
      .proc D level=3 data=1
              EXITF
    steps: 1
    expect: {acp: 13, ic: 3, mark: 29, rusp: 31, disp: 6, display: {3: 24}, adsp: 1, adst: {0: 55}}

  - name: returns-from-recursion
    why: The display entry goes back to the older activation of the same procedure.
    given:
      acp: 5
      ic: 4
      mark: 16
      rusp: 19
      disp: 4
      display: {3: 16}
      present: {5: 1}
      rust: {13: mark 10 10 3 1, 14: 44, 16: mark 13 10 4 5, 17: 55}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              NOOP
              MARK
              ENTER P
              EXITF
    steps: 1
    expect: {ic: 4, mark: 13, rusp: 16, display: {3: 13}, adsp: 1, adst: {0: 55}}

  - name: fetches-absent-caller
    why: A return, like a call, fetches a segment that is not present.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {1: 0, 5: 1}
      rust: {13: mark 10 10 3 1, 14: 55}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITF
    steps: 1
    expect: {ic: 3, acp: 1, mark: 10, rusp: 13, disp: 3, present: {1: 1}, adsp: 1, adst: {0: 55}}

  - name: from-main
    why: Main's mark names no caller, so a program must end with STOP.
    code: |
      .proc MAIN level=2 data=1
              EXITF
    steps: 1
    expect: {trap: bad-jump}

  - name: return-into-argument
    why: RETURN 2 is what the paper's IC + 1 would save, and it is the call's own argument.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 2 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITF
    steps: 1
    expect: {trap: bad-jump}

  - name: dynamic-link-outside-store
    why: The caller's mark must be read to rebuild the display.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 40000 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITF
    steps: 1
    expect: {trap: bad-address}
