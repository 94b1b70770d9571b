version: 1
rule: csc488/tron
cases:
  - name: turns-on
    why: TRON sets the flag, and neither prints nor touches memory.
    given: {msp: 2, memory: {1: 99}}
    code: TRON
    steps: 1
    expect: {msp: 2, trace: 1}

  - name: already-on
    why: TRON sets the flag and does not toggle it.
    given: {trace: 1}
    code: TRON
    steps: 1
    expect: {trace: 1}

  - name: output-is-unchanged
    why: Tracing adds nothing to the output of the program.
    code: |
      TRON
      PUSH 7
      PRINTI
      HALT
    expect: {output: "7", steps: 4, trace: 1}
