version: 1
rule: aarhus/jmpt
cases:
  - name: jumps-on-true
    why: TRUE is popped, and the jump goes K bytes from its own opcode.
    given: {ic: 1, adsp: 2, adst: {0: 77, 1: 1}}
    code: |
      NOOP
      JMPT 4
      LN 5
      STOP
    steps: 1
    expect: {ic: 5, adsp: 1}

  - name: falls-through-on-false
    why: FALSE is popped too, and the next instruction follows.
    given: {ic: 1, adsp: 2, adst: {0: 77, 1: 0}}
    code: |
      NOOP
      JMPT 4
      LN 5
      STOP
    steps: 1
    expect: {ic: 3, adsp: 1}

  - name: jumps-backward
    why: The displacement has a sign.
    given: {ic: 3, adsp: 1, adst: {0: 1}}
    code: |
      NOOP
      LN 1
      JMPT -2
      STOP
    steps: 1
    expect: {ic: 1, adsp: 0}

  - name: other-value-falls-through
    why: The row tests for equality with TRUE, so 3 is popped without a jump.
    given: {adsp: 2, adst: {0: 77, 1: 3}}
    code: |2
              JMPT done
              LN 5
      done:   STOP
    steps: 1
    expect: {ic: 4, adsp: 1}

  - name: into-argument
    why: A jump that is taken must hit the first byte of an instruction.
    given: {adsp: 2, adst: {0: 77, 1: 1}}
    code: |
      JMPT 3
      LN 5
      STOP
    steps: 1
    expect: {trap: bad-jump}

  - name: bad-target-not-taken
    why: The target is examined only if the jump is taken.
    given: {adsp: 1, adst: {0: 0}}
    code: |
      JMPT 100
      STOP
    steps: 1
    expect: {ic: 2, adsp: 0}

  - name: adst-empty
    why: JMPT needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: JMPT 0
    steps: 1
    expect: {trap: stack-underflow}
