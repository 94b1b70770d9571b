version: 1
rule: aarhus/errata/enter-acp
cases:
  - name: example-1
    why: P is entered by ENTER, so on the way back it is taken for main, and the display keeps the inner P's dead X.
    code: |
      .proc MAIN level=2 data=0
      0: MARK
      1: LN 0
      3: MVADRU
      4: GPPW 5
      6: ENTER 5
      8: STOP
      .proc P level=3 data=3 params=const,proc
      0: LN 0
      2: SADI 3 3
      6: LADI 3 1
      10: JMPF 14
      14: MARK
      15: NOOP
      16: ENTERP 3 2
      20: JMPU 14
      24: MARK
      25: LN 1
      27: MVADRU
      28: GPPW 9
      30: ENTERP 3 2
      34: LN 45
      36: OUTCH
      37: NOOP
      38: LADI 3 3
      42: OUTINT
      43: LN 0
      45: OUTCH
      46: EXIT
      .proc R level=4 data=0
      0: LADI 3 3
      4: PLUSC 1
      6: SADI 3 3
      10: EXIT
    expect: {output: " 0\n 1\n"}
    literal:
      expect: {output: " 0\n 0\n"}
---
version: 1
rule: aarhus/errata/exit-descriptor
cases:
  - name: two-calls-deep
    why: Q returns to its address in main's segment, where STOP happens to be, so P never resumes.
    code: |
      MARK
      ENTER P
      STOP
      .proc P level=3 data=0
      MARK
      ENTER Q
      LN 1
      OUTINT
      EXIT
      .proc Q level=3 data=0
      EXIT
    expect: {output: "1"}
    literal:
      expect: {output: ""}
---
version: 1
rule: aarhus/errata/exit-stale-display
cases:
  - name: five-levels
    why: D changed only entry 3. On the way back entry 4 still matches, so the loop stops and C reads D's variable for A's.
    code: |
      MARK
      ENTER A
      STOP
      .proc A level=3 data=1
      LN 1
      SADI 3 1
      MARK
      ENTER B
      EXIT
      .proc B level=4 data=0
      MARK
      ENTER C
      EXIT
      .proc C level=5 data=0
      MARK
      ENTER D
      LADI 3 1
      OUTINT
      EXIT
      .proc D level=3 data=1
      LN 2
      SADI 3 1
      EXIT
    expect: {output: "1"}
    literal:
      expect: {output: "2"}
---
version: 1
rule: aarhus/errata/enterp-stale-display
cases:
  - name: five-levels
    why: Entry 4 still holds B when D calls C, so the loop stops and C reads D's parameter for A's variable.
    code: |
      MARK
      ENTER A
      STOP
      .proc A level=3 data=1
      LN 1
      SADI 3 1
      MARK
      ENTER B
      EXIT
      .proc B level=4 data=0
      MARK
      LN 2
      MVADRU
      GPPW C
      ENTER D
      EXIT
      .proc C level=5 data=0
      LADI 3 1
      OUTINT
      EXIT
      .proc D level=3 data=2 params=const,proc
      MARK
      ENTERP 3 2
      EXIT
    expect: {output: "1"}
    literal:
      expect: {output: "2"}
---
version: 1
rule: aarhus/errata/exitl-loop
cases:
  - name: to-the-enclosing-procedure
    why: The search ends at P's own mark, which names main, so address 7 is taken in main's code.
    code: |
      0: MARK
      1: ENTER P
      3: STOP
      4: NOOP
      5: NOOP
      6: NOOP
      7: LN 2
      9: OUTINT
      10: STOP
      .proc P level=3 data=0
      0: MARK
      1: ENTER Q
      3: EXIT
      4: NOOP
      5: NOOP
      6: NOOP
      7: LN 1
      9: OUTINT
      10: STOP
      .proc Q level=4 data=0
      EXITL 3 7
    expect: {output: "1"}
    literal:
      expect: {output: "2"}
---
version: 1
rule: aarhus/errata/return-address
cases:
  - name: one-call
    why: The byte after ENTER's opcode is its argument.
    code: |
      MARK
      ENTER P
      STOP
      .proc P level=3 data=0
      EXIT
    expect: {steps: 4}
    literal:
      expect: {trap: bad-jump, steps: 2}
---
version: 1
rule: aarhus/errata/entry-rusp
cases:
  - name: local-variable
    why: P's variable lies at RUSP, so the parameter for Q is pushed onto it.
    code: |
      MARK
      ENTER P
      STOP
      .proc P level=3 data=2
      LN 1
      SADI 3 2
      MARK
      LN 2
      MVADRU
      ENTER Q
      LADI 3 2
      OUTINT
      EXIT
      .proc Q level=3 data=1 params=const
      EXIT
    expect: {output: "1"}
    literal:
      expect: {output: "2"}
---
version: 1
rule: aarhus/errata/exitl-condition
cases:
  - name: from-level-3-to-main
    why: In a procedure of level 3, DISP - 2 is 2.
    code: |
      MARK
      ENTER P
      out: LN 1
      OUTINT
      STOP
      .proc P level=3 data=0
      EXITL 2 MAIN.out
    expect: {output: "1"}
    literal:
      expect: {trap: bad-operand}
---
version: 1
rule: aarhus/errata/present-negation
cases:
  - name: first-call
    why: P is not present, so it would not be fetched.
    code: |
      MARK
      ENTER P
      .proc P level=3 data=0
      STOP
    expect: {present: {5: 1}}
    literal:
      expect: {trap: bad-jump}
---
version: 1
rule: aarhus/errata/merged-rows
cases:
  - name: copali
    why: COPALI would begin with the lines of EXITL, whose condition fails for the procedure's own level.
    code: |
      .proc MAIN level=2 data=1
      LN 7
      SADI 2 1
      MARK
      GPPW Q
      ENTER P
      STOP
      .proc P level=3 data=1 params=proc
      MARK
      LADR 2 1
      LN 1
      COPALI 3 1
      ENTERP 3 1
      EXIT
      .proc Q level=3 data=1 params=const
      LADI 3 1
      OUTINT
      EXIT
    expect: {output: "7"}
    literal:
      expect: {trap: bad-operand}
---
version: 1
rule: aarhus/errata/vector-index
cases:
  - name: eqv
    why: The vectors differ only in their first words.
    given: {adsp: 2, adst: {0: 10, 1: 20}, rust: {10: 1, 11: 5, 20: 2, 21: 5}}
    code: |
      EQV 2
    steps: 1
    expect: {adsp: 1, adst: {0: 0}}
    literal:
      expect: {adsp: 1, adst: {0: 1}}
  - name: sadv
    why: Only the second word would be copied.
    given: {adsp: 2, adst: {0: 10, 1: 20}, rust: {10: 1, 11: 5}}
    code: |
      SADV 2
    steps: 1
    expect: {adsp: 0, rust: {20: 1, 21: 5}}
    literal:
      expect: {adsp: 0, rust: {21: 5}}
---
version: 1
rule: aarhus/errata/switch-temporary
cases:
  - name: two-numbers
    why: The old top would be lost, and 1 put in its place.
    given: {adsp: 2, adst: {0: 7, 1: 8}}
    code: |
      SWITCH
    steps: 1
    expect: {adst: {0: 8, 1: 7}}
    literal:
      expect: {adst: {0: 1, 1: 7}}
---
version: 1
rule: aarhus/errata/mskin-range
cases:
  - name: lowest-bits
    why: The field would start at bit 62 whatever I is.
    given: {evsp: 2, evst: {0: 0, 1: 3}}
    code: |
      MSKIN 62 2
    steps: 1
    expect: {evsp: 1, evst: {0: set 0 1}}
    literal:
      expect: {evsp: 1, evst: {0: set 61 62}}
---
version: 1
rule: aarhus/errata/strict-comparisons
cases:
  - name: le
    why: Equal integers satisfy the relation that the row's comment names.
    given: {adsp: 2, adst: {0: 7, 1: 7}}
    code: |
      LE
    steps: 1
    expect: {adsp: 1, adst: {0: 1}}
    literal:
      expect: {adsp: 1, adst: {0: 0}}
  - name: ge
    why: Equal integers satisfy the relation that the row's comment names.
    given: {adsp: 2, adst: {0: 7, 1: 7}}
    code: |
      GE
    steps: 1
    expect: {adsp: 1, adst: {0: 1}}
    literal:
      expect: {adsp: 1, adst: {0: 0}}
  - name: leev
    why: Equal reals satisfy the relation that the row's comment names.
    given: {evsp: 2, evst: {0: real 1.5, 1: real 1.5}}
    code: |
      LEEV
    steps: 1
    expect: {evsp: 0, adsp: 1, adst: {0: 1}}
    literal:
      expect: {evsp: 0, adsp: 1, adst: {0: 0}}
  - name: geev
    why: Equal reals satisfy the relation that the row's comment names.
    given: {evsp: 2, evst: {0: real 1.5, 1: real 1.5}}
    code: |
      GEEV
    steps: 1
    expect: {evsp: 0, adsp: 1, adst: {0: 1}}
    literal:
      expect: {evsp: 0, adsp: 1, adst: {0: 0}}
---
version: 1
rule: aarhus/errata/strict-inclusion
cases:
  - name: incl
    why: A set includes itself.
    given: {evsp: 2, evst: {0: set 2 5, 1: set 2 5}}
    code: |
      INCL
    steps: 1
    expect: {evsp: 1, evst: {0: 1}}
    literal:
      expect: {evsp: 1, evst: {0: 0}}
  - name: excl
    why: A set includes itself.
    given: {evsp: 2, evst: {0: set 2 5, 1: set 2 5}}
    code: |
      EXCL
    steps: 1
    expect: {evsp: 1, evst: {0: 1}}
    literal:
      expect: {evsp: 1, evst: {0: 0}}
---
version: 1
rule: aarhus/errata/listing-damage
cases:
  - name: exit-of-col
    why: The last instruction of COL is scanned as EXITE.
    code: |
      MARK
      LN 0
      MVADRU
      ENTER 13
      OUTINT
      STOP
      .proc P level=3
      .proc Q level=3
      .proc COL level=3 data=1
      EXITF
    expect: {output: "0"}
    literal:
      code: |
        MARK
        LN 0
        MVADRU
        ENTER 13
        OUTINT
        STOP
        .proc P level=3
        .proc Q level=3
        .proc COL level=3 data=1
        EXITE
      expect: {error: "unknown instruction"}
  - name: argument-of-ln
    why: At address 153 of the main program LN has lost its argument.
    code: |
      MARK
      LN 0
      MVADRU
      ENTER 13
      OUTINT
      STOP
      .proc P level=3
      .proc Q level=3
      .proc COL level=3 data=1
      EXITF
    expect: {output: "0"}
    literal:
      code: |
        MARK
        LN
        MVADRU
        ENTER 13
        OUTINT
        STOP
        .proc P level=3
        .proc Q level=3
        .proc COL level=3 data=1
        EXITF
      expect: {error: "expected a number"}
  - name: argument-of-enter
    why: At address 257 of the main program ENTER 13 is scanned as 1.3.
    code: |
      MARK
      LN 0
      MVADRU
      ENTER 13
      OUTINT
      STOP
      .proc P level=3
      .proc Q level=3
      .proc COL level=3 data=1
      EXITF
    expect: {output: "0"}
    literal:
      code: |
        MARK
        LN 0
        MVADRU
        1.3
        OUTINT
        STOP
        .proc P level=3
        .proc Q level=3
        .proc COL level=3 data=1
        EXITF
      expect: {error: "expected an instruction"}
