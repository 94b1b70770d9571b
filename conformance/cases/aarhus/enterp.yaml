version: 1
rule: aarhus/enterp
cases:
  - name: calls-through-word
    why: The procedure word supplies the descriptor and the static link that ENTER takes from N and the display.
    given: {ic: 2, rusp: 14, rust: {11: proc 5 10, 13: mark 10 0 0 0}, adsp: 2, adst: {0: 77, 1: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 1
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
      rust: {13: mark 10 10 6 1}

  - name: copies-value-segment
    why: A procedure is initialised in the same way however it is called.
    given: {ic: 2, rusp: 14, rust: {11: proc 5 10, 13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
      .value at=2 -19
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
      rust: {13: mark 10 10 6 1, 15: -19}

  - name: rebuilds-past-stale-entry
    why: Entry 4 is right by accident, and the paper's loop would stop there with entry 3 still wrong.
    given:
      acp: 17
      ic: 2
      mark: 29
      rusp: 32
      disp: 4
      display: {3: 29, 4: 27}
      present: {5: 1, 9: 1, 17: 1}
      adsp: 1
      adst: {0: 31}
      rust: {24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 22 5 9, 30: proc 13 27, 31: mark 29 0 0 0}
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
              GPPW C
              ENTER D
              EXIT
      .proc C level=5 data=1
              EXIT
      .proc D level=3 data=1 params=proc
              MARK
              ENTERP 3 1
              EXIT
    steps: 1
    expect:
      acp: 13
      ic: 0
      mark: 31
      rusp: 33
      disp: 6
      display: {3: 24, 5: 31}
      present: {13: 1}
      adsp: 0
      rust: {31: mark 29 27 6 17}

  - name: calls-outward
    why: A level 3 procedure called from level 5 lowers DISP, and the entries above are left.
    given:
      acp: 13
      mark: 29
      disp: 6
      display: {3: 24, 4: 27, 5: 29}
      present: {5: 1, 9: 1, 13: 1}
      ic: 2
      rusp: 32
      adsp: 1
      adst: {0: 31}
      rust: {23: proc 17 22, 24: mark 22 22 3 1, 27: mark 24 24 3 5, 29: mark 27 27 3 9, 31: mark 29 0 0 0}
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
              ENTERP 2 1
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
      rust: {31: mark 29 22 6 13}

  - name: rebuilds-entry-two
    why: The static link is believed as it stands, and even main's entry follows it.
    given: {ic: 2, rusp: 14, adsp: 1, adst: {0: 13}, rust: {11: proc 5 12, 13: mark 10 0 0 0}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect:
      ic: 0
      acp: 5
      mark: 13
      rusp: 16
      disp: 4
      display: {2: 12, 3: 13}
      present: {5: 1}
      adsp: 0
      rust: {13: mark 10 12 6 1}

  - name: frame-too-large
    why: Room for the whole data segment is claimed on entry.
    choices: {store-size: 15}
    given: {ic: 2, rusp: 14, rust: {11: proc 5 10, 13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: store-overflow}

  - name: without-mark
    why: ENTERP pops the address that MARK pushed.
    given: {rust: {11: proc 5 10}}
    code: |
      .proc MAIN level=2 data=2
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: stack-underflow}

  - name: word-names-no-procedure
    why: A variable that GPPW never filled holds 0, which is no descriptor.
    given: {ic: 2, rusp: 14, rust: {13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: bad-jump}

  - name: word-outside-store
    why: The procedure word is read like any variable.
    given: {ic: 2, rusp: 14, rust: {11: proc 5 10, 13: mark 10 0 0 0}, adsp: 1, adst: {0: 13}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 -11
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: bad-address}

  - name: mark-outside-store
    why: Whatever is on top of ADST is taken for the mark's address.
    given: {rust: {11: proc 5 10}, adsp: 2, adst: {0: 77, 1: -1}}
    code: |
      .proc MAIN level=2 data=2
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: bad-address}

  - name: static-link-outside-store
    why: Rebuilding the display reads every mark on the static chain.
    given: {ic: 2, rusp: 14, adsp: 1, adst: {0: 13}, rust: {11: proc 5 40000, 13: mark 10 0 0 0}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTERP 2 1
              STOP
      .proc P level=3 data=2
              EXIT
    steps: 1
    expect: {trap: bad-address}
