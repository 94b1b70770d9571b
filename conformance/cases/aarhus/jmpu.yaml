version: 1
rule: aarhus/jmpu
cases:
  - name: relative-to-own-opcode
    why: K counts bytes from the jump's opcode, and not from the next instruction.
    given: {ic: 1, adsp: 1, adst: {0: 77}}
    code: |
      NOOP
      JMPU 4
      LN 5
      STOP
    steps: 1
    expect: {ic: 5}

  - name: forward-label-is-long
    why: A one-pass compiler does not know a forward distance, so it leaves two bytes for it.
    code: |2
              JMPU done
              LN 5
      done:   STOP
    steps: 1
    expect: {ic: 6}

  - name: backward
    why: A loop closes with a negative displacement.
    given: {ic: 4}
    code: |2
              NOOP
      again:  LN 5
              DELETE
              JMPU again
    steps: 1
    expect: {ic: 1}

  - name: to-itself
    why: A displacement of 0 is the shortest endless loop.
    code: JMPU 0
    steps: 3
    expect: {ic: 0}

  - name: into-own-argument
    why: The target must be the first byte of an instruction.
    code: |
      JMPU 1
      STOP
    steps: 1
    expect: {trap: bad-jump}

  - name: into-next-procedure
    why: The byte after a segment does not belong to the next procedure in the text.
    code: |
      .proc MAIN level=2 data=0
              JMPU 3
              STOP
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: bad-jump}
