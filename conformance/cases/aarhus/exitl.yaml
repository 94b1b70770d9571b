version: 1
rule: aarhus/exitl
cases:
  - name: from-level-three-to-main
    why: BN may equal DISP - 2, or no procedure of main could jump to a label of main.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              NOOP
      done:   STOP
      .proc P level=3 data=2
              EXITL 2 MAIN.done
    steps: 1
    expect: {ic: 4, acp: 1, mark: 10, rusp: 13, disp: 3}

  - name: drops-three-frames
    why: Every frame above the target's is freed at once, and the target's own is kept.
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
              EXITL 2 MAIN.done
      .proc D level=3 data=1
              EXIT
    steps: 1
    expect: {ic: 4, acp: 1, mark: 22, rusp: 24, disp: 3}

  - name: to-middle-level
    why: The mark just above the target's frame names the code to resume, where the paper's loop goes one mark further.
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
              EXITL 3 A.out
      .proc D level=3 data=1
              EXIT
    steps: 1
    expect: {ic: 5, acp: 5, mark: 24, rusp: 27, disp: 4}

  - name: to-enclosing-procedure
    why: ADDR is a byte address in the target's segment, and no displacement.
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
              EXITL 4 6
      .proc D level=3 data=1
              EXIT
    steps: 1
    expect: {ic: 6, acp: 9, mark: 27, rusp: 29, disp: 5}

  - name: follows-dynamic-chain
    why: DISPLAY[BN+1] need not be the frame that the target called, so DYN links are followed down to that one.
    given:
      acp: 17
      mark: 31
      rusp: 33
      disp: 4
      display: {3: 31, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1, 17: 1}
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9, 31: mark 29 22 3 13}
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
              EXITL 2 MAIN.done
    steps: 1
    expect: {ic: 4, acp: 1, mark: 22, rusp: 24, disp: 3}

  - name: leaves-pending-operands
    why: Neither ADST nor EVST is unwound.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 10 10 3 1}
      adsp: 2
      adst: {0: 77, 1: 5}
      evsp: 1
      evst: {0: 99}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 2 3
    steps: 1
    expect: {ic: 3, acp: 1, mark: 10, rusp: 13, disp: 3}

  - name: fetches-absent-target
    why: The target's segment is fetched if it is not present.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {1: 0, 5: 1}
      rust: {13: mark 10 10 3 1}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 2 3
    steps: 1
    expect: {ic: 3, acp: 1, mark: 10, rusp: 13, disp: 3, present: {1: 1}}

  - name: own-level
    why: A label of the running procedure is for JMPU, and EXITL must leave at least one frame.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 3 0
    steps: 1
    expect: {trap: bad-operand}

  - name: constant-segment
    why: Block 1 has no code to resume.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 1 0
    steps: 1
    expect: {trap: bad-operand}

  - name: stale-level
    why: An entry above DISP is out of scope, even while its frame is alive.
    given:
      acp: 17
      mark: 31
      rusp: 33
      disp: 4
      display: {3: 31, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1, 17: 1}
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9, 31: mark 29 22 3 13}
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
              EXITL 4 6
    steps: 1
    expect: {trap: bad-operand}

  - name: into-argument
    why: ADDR must be the first byte of an instruction of the target.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 2 2
    steps: 1
    expect: {trap: bad-jump}

  - name: mark-names-no-procedure
    why: The code to resume is known only from PDADDR.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 2}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 2 3
    steps: 1
    expect: {trap: bad-jump}

  - name: dynamic-link-to-itself
    why: A chain that does not descend would be followed for ever.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 13 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 2 3
    steps: 1
    expect: {trap: bad-address}

  - name: dynamic-link-upward
    why: A link to a higher address is refused, even if it would lead on to the target.
    given:
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rust: {13: mark 15 10 3 1, 15: mark 10 10 3 1}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXITL 2 3
    steps: 1
    expect: {trap: bad-address}
