version: 1
rule: pascal-aarhus/sequence
cases:
  - name: code
    why: An empty statement has no code.
    source: "begin write(1); ; begin write(2) end end."
    expect:
      output: "12"
      code: |
        .proc MAIN level=2 data=0
        LN 1
        OUTINT
        LN 2
        OUTINT
        STOP
  - name: in-order
    why: Each statement sees what the one before it did.
    source: "var i: integer; begin i := 1; i := i + 2; i := i * 3; write(i) end."
    expect: {output: "9"}
---
version: 1
rule: pascal-aarhus/if
cases:
  - name: code
    why: Without an else part there is one jump.
    source: "begin if true then write(1); if false then write(2) else write(3) end."
    expect:
      output: "13"
      code: |
        .proc MAIN level=2 data=0
        LN 1
        JMPF a
        LN 1
        OUTINT
        a: LN 0
        JMPF b
        LN 2
        OUTINT
        JMPU c
        b: LN 3
        OUTINT
        c: STOP
  - name: dangling-else
    why: An else belongs to the nearest if.
    source: |
      begin if true then if false then write(1) else write(2); if false then if true then write(3) else write(4) end.
    expect: {output: "2"}
---
version: 1
rule: pascal-aarhus/while
cases:
  - name: code
    why: The jump back is short, and the one forward is long.
    source: "var i: integer; begin i := 0; while i < 2 do i := i + 1 end."
    expect:
      code: |
        .proc MAIN level=2 data=1
        0: LN 0
        2: SADI 2 1
        6: LADI 2 1
        10: LTC 2
        12: JMPF 16
        16: LADI 2 1
        20: PLUSC 1
        22: SADI 2 1
        26: JMPU -20
        28: STOP
  - name: may-not-run
    why: The second loop finds its condition false at once.
    source: |
      var i: integer; begin i := 3; while i > 0 do begin write(i); i := i - 1 end; while i > 0 do write(9) end.
    expect: {output: "321"}
---
version: 1
rule: pascal-aarhus/repeat
cases:
  - name: code
    why: One jump leads back.
    source: "begin repeat write(1) until true end."
    expect:
      output: "1"
      code: |
        .proc MAIN level=2 data=0
        a: LN 1
        OUTINT
        LN 1
        JMPF a
        STOP
  - name: runs-until-true
    why: The test comes after the round.
    source: "var i: integer; begin i := 0; repeat write(i); i := i + 1 until i = 3 end."
    expect: {output: "012"}
---
version: 1
rule: pascal-aarhus/for
cases:
  - name: code
    why: The next value stays on ADST while it is tested.
    source: "var i: integer; begin for i := 2 downto 1 do write(i) end."
    expect:
      output: "21"
      code: |
        .proc MAIN level=2 data=1
        LN 2
        a: DOUBLE
        GEC 1
        JMPF b
        SADI 2 1
        LADI 2 1
        OUTINT
        LADI 2 1
        PLUSC -1
        JMPU a
        b: DELETE
        STOP
  - name: empty-and-wide-ranges
    why: A loop may have no round, and a limit need not fit a byte.
    source: |
      var i: integer; c: char;
      begin for i := 2 to 1 do write(i); for i := 999 to 1000 do write(i); for c := 'X' to 'Z' do write(c) end.
    expect: {output: "9991000XYZ"}
---
version: 1
rule: pascal-aarhus/for-limit
cases:
  - name: code
    why: The limit gets a word after the variables.
    source: "var i, n: integer; begin n := 2; for i := 1 to n do write(i) end."
    expect:
      output: "12"
      code: |
        .proc MAIN level=2 data=3
        LN 2
        SADI 2 2
        LN 1
        LADI 2 2
        SADI 2 3
        DOUBLE
        LADI 2 3
        LE
        JMPF b
        a: SADI 2 1
        LADI 2 1
        OUTINT
        LADI 2 1
        DOUBLE
        LADI 2 3
        LT
        JMPF b
        PLUSC 1
        JMPU a
        b: DELETE
        STOP
  - name: limit-is-fixed
    why: A change to n in the body does not move the limit.
    source: "var i, n: integer; begin n := 3; for i := 1 to n do begin n := 0; write(i) end end."
    expect: {output: "123"}
  - name: up-to-maxint
    why: The loop of Appendix B would overflow after the last round.
    source: "var i: integer; begin for i := maxint - 1 to maxint do write(i, ' ') end."
    expect: {output: "32766 32767 "}
---
version: 1
rule: pascal-aarhus/case
cases:
  - name: code
    why: The table has four bytes for each value from 1 to 3, and the unused 2 leads to the end.
    source: "begin case 3 of 3: write(7); 1: write(8) end end."
    expect:
      output: "7"
      code: |
        .proc MAIN level=2 data=0
        0: LN 3
        2: PLUSC -1
        4: MULTC 4
        6: LN 21
        10: PLUS
        11: JMP
        12: JMPU 32
        16: LN 7
        18: OUTINT
        19: NOOP
        20: JMPU 24
        24: LN 8
        26: OUTINT
        27: NOOP
        28: JMPU 16
        32: JMPU -8
        36: JMPU 8
        40: JMPU -24
        44: STOP
  - name: shared-arms
    why: Several labels lead to one arm, and a label may be negative.
    source: "var i: integer; begin for i := -1 to 2 do case i of -1, 2: write('A'); 0: ; 1: write('B') end end."
    expect: {output: "ABA"}
---
version: 1
rule: pascal-aarhus/case-search
cases:
  - name: code
    why: The selector stays on ADST until an arm is found.
    source: "begin case 1000 of 1: write(1); 1000: write(2) end end."
    expect:
      output: "2"
      code: |
        .proc MAIN level=2 data=0
        LN 1000
        DOUBLE
        EQC 1
        JMPT a
        DOUBLE
        LN 1000
        EQ
        JMPT b
        DELETE
        JMPU c
        a: DELETE
        LN 1
        OUTINT
        JMPU c
        b: DELETE
        LN 2
        OUTINT
        JMPU c
        c: STOP
  - name: otherwise
    why: Any value without a label takes the otherwise part.
    source: "var i: integer; begin for i := 0 to 3 do case i of 1, 2: write(i) otherwise write('-') end end."
    expect: {output: "-12-"}
