version: 1
rule: aarhus/step
cases:
  - name: advances-by-instruction-length
    why: IC counts bytes, so instructions of 2, 1, 1 and 4 bytes bring it to 8.
    code: |
      .proc MAIN level=2 data=1
              LN 19
              DOUBLE
              SADI 2 1
              STOP
    steps: 4
    expect: {ic: 8, adsp: 1, adst: {0: 19, 1: 19}, rust: {7: 19}}

  - name: fetches-from-active-procedure
    why: IC is relative to the segment that ACP names, so every procedure has a byte 0.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              LN 19
              EXIT
    steps: 1
    expect: {ic: 2, adsp: 1, adst: {0: 19}}

  - name: runs-off-the-end
    why: The last instruction completes, and it is the next fetch that traps.
    code: LN 19
    expect: {trap: bad-jump, steps: 1, ic: 2, adsp: 1, adst: {0: 19}}

  - name: does-not-fall-into-next-procedure
    why: A segment is left only by the call and exit instructions.
    given: {ic: 1}
    code: |
      .proc MAIN level=2 data=0
              NOOP
      .proc P level=3 data=0
              STOP
    steps: 1
    expect: {trap: bad-jump}

  - name: empty-procedure
    why: The call succeeds, and the fetch then finds no instruction.
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
    expect: {trap: bad-jump, steps: 2, acp: 5, ic: 0}
