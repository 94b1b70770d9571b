version: 1
rule: aarhus/stop
cases:
  - name: halts
    why: STOP counts as a step and leaves both stacks as they are.
    given: {adsp: 1, adst: {0: 77}, evsp: 1, evst: {0: 99}}
    code: |
      STOP
      LN 5
    steps: 1
    expect: {status: halted, ic: 1}

  - name: halts-inside-procedure
    why: STOP ends the whole program without unwinding a frame.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER P
              LN 7
              OUTINT
              STOP
      .proc P level=3 data=2
              STOP
    expect: {steps: 3, acp: 5, mark: 11, rusp: 14, disp: 4, ic: 1}
