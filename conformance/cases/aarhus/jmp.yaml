version: 1
rule: aarhus/jmp
cases:
  - name: relative-to-own-opcode
    why: The popped number is a displacement from JMP itself, and no absolute address.
    given: {ic: 1, adsp: 2, adst: {0: 77, 1: 3}}
    code: |
      NOOP
      JMP
      LN 5
      STOP
    steps: 1
    expect: {ic: 4, adsp: 1}

  - name: backward
    why: A negative displacement jumps back.
    given: {ic: 3, adsp: 1, adst: {0: -2}}
    code: |
      NOOP
      LN -2
      JMP
    steps: 1
    expect: {ic: 1, adsp: 0}

  - name: into-argument
    why: The target must be the first byte of an instruction.
    given: {adsp: 2, adst: {0: 77, 1: 2}}
    code: |
      JMP
      LN 5
      STOP
    steps: 1
    expect: {trap: bad-jump}

  - name: before-segment
    why: No jump leaves its code segment.
    given: {adsp: 2, adst: {0: 77, 1: -1}}
    code: |
      JMP
      STOP
    steps: 1
    expect: {trap: bad-jump}

  - name: adst-empty
    why: JMP needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: JMP
    steps: 1
    expect: {trap: stack-underflow}
