version: 1
rule: aarhus/enter
cases:
  - name: calls-procedure
    why: ENTER completes the mark, extends the display, fetches the code and makes the callee active.
    given: {ic: 1, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 2, adst: {0: 77, 1: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rusp: 16
      adsp: 1
      rust: {13: mark 10 10 3 1}

  - name: parameters-are-first-words
    why: The data segment starts right after the mark, so pushed parameters need no copying.
    given: {ic: 4, adsp: 1, adst: {0: 13}, rusp: 15, rust: {13: mark 10 0 0 0, 14: 19}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              LN 19
              MVADRU
              ENTER P
              STOP
      .proc P level=3 data=3 params=const
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rusp: 17
      adsp: 0
      rust: {13: mark 10 10 6 1}

  - name: clears-nothing
    why: Local variables start with whatever an earlier frame left there.
    given: {ic: 1, adsp: 1, adst: {0: 13}, rusp: 14, rust: {13: mark 10 102 103 104, 14: 55, 15: 66}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rusp: 16
      adsp: 0
      rust: {13: mark 10 10 3 1}

  - name: long-form-return-address
    why: RETURN is the next instruction's address, however long the call is.
    given: {ic: 1, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER.L 5
              STOP
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      adsp: 0
      rust: {13: mark 10 10 4 1}

  - name: copies-value-segment
    why: The values go to their own offset, and the words on either side are left.
    given: {ic: 1, adsp: 1, adst: {0: 13}, rusp: 14, rust: {13: mark 10 0 0 0, 14: 55, 15: 66, 17: 88}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=4
      .value at=2 19, real 1.5
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rusp: 18
      adsp: 0
      rust: {13: mark 10 10 3 1, 15: 19, 16: real 1.5}

  - name: values-overwrite-parameter
    why: The value segment is copied last, so it wins over a parameter at the same offset.
    given: {ic: 4, adsp: 1, adst: {0: 13}, rusp: 15, rust: {13: mark 10 0 0 0, 14: 55}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              LN 55
              MVADRU
              ENTER P
              STOP
      .proc P level=3 data=1 params=const
      .value at=1 19
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      adsp: 0
      rust: {13: mark 10 10 6 1, 14: 19}

  - name: calls-inner-procedure
    why: The static link of a procedure declared in the caller is the caller's own mark.
    given:
      acp: 9
      ic: 1
      mark: 27
      rusp: 30
      disp: 5
      display: {3: 24, 4: 27}
      present: {5: 1, 9: 1}
      adsp: 1
      adst: {0: 29}
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 0 0 0}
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
              EXIT
    steps: 1
    expect:
      acp: 13
      ic: 0
      mark: 29
      rusp: 31
      disp: 6
      display: {5: 29}
      present: {13: 1}
      adsp: 0
      rust: {29: mark 27 27 3 9}

  - name: calls-outward
    why: A call from level 5 to level 3 lowers DISP, and leaves stale entries above it.
    given:
      acp: 13
      mark: 29
      disp: 6
      display: {3: 24, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1}
      ic: 1
      rusp: 32
      adsp: 1
      adst: {0: 31}
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9, 31: mark 29 0 0 0}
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
              EXIT
    steps: 1
    expect:
      acp: 17
      ic: 0
      mark: 31
      rusp: 33
      disp: 4
      display: {3: 31}
      present: {17: 1}
      adsp: 0
      rust: {31: mark 29 22 3 13}

  - name: calls-itself
    why: A recursive call replaces its own display entry, and has different static and dynamic links.
    given:
      acp: 5
      ic: 2
      mark: 13
      rusp: 17
      disp: 4
      display: {3: 13}
      present: {5: 1}
      adsp: 1
      adst: {0: 16}
      rust: {13: mark 10 10 3 1, 16: mark 13 0 0 0}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              NOOP
              MARK
              ENTER P
              EXIT
    steps: 1
    expect: {ic: 0, mark: 16, rusp: 19, display: {3: 16}, adsp: 0, rust: {16: mark 13 10 4 5}}

  - name: calls-main
    why: Main is a procedure of level 2, whose static link is the constant segment.
    given: {ic: 1, rusp: 8, adsp: 1, adst: {0: 7}, rust: {7: mark 6 0 0 0}}
    code: |
      MARK
      ENTER 1
      STOP
    steps: 1
    expect: {ic: 0, mark: 7, display: {2: 7}, adsp: 0, rust: {7: mark 6 5 3 1}}

  - name: fetches-only-the-callee
    why: PRESENT is set by the first call and outlasts the exit, while a procedure never called stays absent.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER Q
              STOP
      .proc P level=3 data=0
              EXIT
      .proc Q level=3 data=0
              EXIT
    expect: {present: {1: 1, 5: 0, 9: 1}, steps: 4}

  - name: frame-just-fits
    why: The data segment may end with the store's last word.
    choices: {store-size: 16}
    given: {ic: 1, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      disp: 4
      display: {3: 13}
      present: {5: 1}
      rusp: 16
      adsp: 0
      rust: {13: mark 10 10 3 1}

  - name: frame-too-large
    why: Room for the whole data segment is claimed on entry, before any of it is used.
    choices: {store-size: 15}
    given: {ic: 1, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: store-overflow}

  - name: without-mark
    why: ENTER pops the address that MARK pushed.
    code: |
      .proc MAIN level=2 data=0
              ENTER P
              STOP
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: stack-underflow}

  - name: mark-outside-store
    why: Whatever is on top of ADST is taken for the mark's address.
    given: {adsp: 2, adst: {0: 77, 1: -1}}
    code: |
      .proc MAIN level=2 data=0
              ENTER P
              STOP
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: bad-address}

  - name: inside-a-descriptor
    why: Descriptors are four words apart, and N must be the first word of one.
    given: {ic: 1, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER 6
              STOP
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: bad-jump}

  - name: past-last-descriptor
    why: With two procedures, address 9 belongs to the constant segment.
    given: {ic: 1, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER 9
              STOP
      .proc P level=3 data=0
              EXIT
    steps: 1
    expect: {trap: bad-jump}
