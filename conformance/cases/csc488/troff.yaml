version: 1
rule: csc488/troff
cases:
  - name: turns-off
    why: TROFF clears the flag and leaves the stack alone.
    given: {msp: 2, memory: {1: 99}, trace: 1}
    code: TROFF
    steps: 1
    expect: {msp: 2, trace: 0}

  - name: already-off
    why: TROFF needs no TRON before it.
    code: TROFF
    steps: 1
    expect: {trace: 0}
