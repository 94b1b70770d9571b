version: 1
rule: pascal-aarhus/constant
cases:
  - name: code
    why: A character is its display code, and a sign belongs to the constant.
    source: "type t = (u, v, w); var e: t; begin e := w; write(-5, 'Z', 300) end."
    expect:
      output: "-5Z300"
      code: |
        .proc MAIN level=2 data=1
        LN 2
        SADI 2 1
        LN -5
        OUTINT
        LN 26
        OUTCH
        LN 300
        OUTINT
        STOP
  - name: ordinals
    why: Integers have 16 bits, and digits follow the letters.
    source: "begin write(maxint, ' ', ord(true), ' ', ord('0')) end."
    expect: {output: "32767 1 27"}
---
version: 1
rule: pascal-aarhus/long-constant
cases:
  - name: code
    why: Equal constants share a word.
    source: "var x: real; s: set of 0..9; begin x := 2.5; s := [1, 3..4]; x := 2.5 end."
    expect:
      code: |
        .const real 2.5, set 1 3 4
        .proc MAIN level=2 data=2
        LEVI 1 1
        SEVI 2 1
        LEVI 1 2
        SEVI 2 2
        LEVI 1 1
        SEVI 2 1
        STOP
  - name: all-bits
    why: The constant keeps what ADST would cut off.
    source: "begin write(trunc(123456.75 / 1234.5), ord(63 in [63])) end."
    expect: {output: "1001"}
---
version: 1
rule: pascal-aarhus/string
cases:
  - name: code
    why: Each string has its own run of words.
    source: "var s: array [1..2] of char; begin s := 'HI'; s := 'NO' end."
    expect:
      code: |
        .const 8, 9, 14, 15
        .proc MAIN level=2 data=2
        LADR 2 1
        LADR 1 1
        SWITCH
        SADV 2
        LADR 2 1
        LADR 1 3
        SWITCH
        SADV 2
        STOP
  - name: constant-is-untouched
    why: A change to the variable does not reach the constant that it was copied from.
    source: "var s: array [1..3] of char; begin s := 'CAT'; s[1] := 'B'; write(s); s := 'CAT'; write(s) end."
    expect: {output: "BATCAT"}
---
version: 1
rule: pascal-aarhus/arithmetic
cases:
  - name: code
    why: Only a constant on the right that fits a byte becomes an argument.
    source: "var i: integer; begin i := 7; write(i + 1, i - 1, i * 200, 2 * i, i div 2, i mod 2, i - i) end."
    expect:
      output: "86140014310"
      code: |
        .proc MAIN level=2 data=1
        LN 7
        SADI 2 1
        LADI 2 1
        PLUSC 1
        OUTINT
        LADI 2 1
        PLUSC -1
        OUTINT
        LADI 2 1
        LN 200
        MULT
        OUTINT
        LN 2
        LADI 2 1
        MULT
        OUTINT
        LADI 2 1
        DIVC 2
        OUTINT
        LADI 2 1
        REMC 2
        OUTINT
        LADI 2 1
        LADI 2 1
        MINUS
        OUTINT
        STOP
  - name: edge-of-a-byte
    why: 128 can be subtracted as an argument, and -128 cannot.
    source: "const m = -128; var i: integer; begin i := 1; write(i - 128, ' ', i - m, ' ', i + m) end."
    expect: {output: "-127 129 -127"}
  - name: overflow
    why: Integers have 16 bits.
    source: "var i: integer; begin i := maxint; write(i + 1) end."
    expect: {trap: overflow}
---
version: 1
rule: pascal-aarhus/real-arithmetic
cases:
  - name: code
    why: All four operators work on EVST.
    source: "var x: real; begin x := 3; x := (x + x - x) * x / x end."
    expect:
      code: |
        .proc MAIN level=2 data=1
        FLOATC 3
        SEVI 2 1
        LEVI 2 1
        LEVI 2 1
        PLUSEV
        LEVI 2 1
        MINUSEV
        LEVI 2 1
        MULTEV
        LEVI 2 1
        DIVEV
        SEVI 2 1
        STOP
  - name: order-of-operands
    why: The left operand lies below the right.
    source: "begin write(trunc(7.5 - 2.5), trunc(9 / 2 * 2)) end."
    expect: {output: "59"}
---
version: 1
rule: pascal-aarhus/logic
cases:
  - name: code
    why: Truth values are multiplied or added.
    source: "var b: boolean; begin b := true; b := b and b or b end."
    expect:
      code: |
        .proc MAIN level=2 data=1
        LN 1
        SADI 2 1
        LADI 2 1
        LADI 2 1
        MULT
        LADI 2 1
        PLUS
        NEC 0
        SADI 2 1
        STOP
  - name: truth-tables
    why: TRUE or TRUE must be 1, not 2.
    source: |
      var a, b: boolean;
      begin for a := false to true do for b := false to true do write(ord(a and b), ord(a or b), ' ') end.
    expect: {output: "00 01 01 11 "}
  - name: both-operands
    why: The right operand is evaluated even when the left decides.
    source: |
      function f: boolean; begin write('F'); f := true end;
      begin if false and f then write('X') end.
    expect: {output: "F"}
---
version: 1
rule: pascal-aarhus/comparison
cases:
  - name: code
    why: A small constant on the right becomes an argument.
    source: "var i: integer; begin i := 1; write(ord(i < 20), ord(i >= i), ord(i <> 500)) end."
    expect:
      output: "111"
      code: |
        .proc MAIN level=2 data=1
        LN 1
        SADI 2 1
        LADI 2 1
        LTC 20
        OUTINT
        LADI 2 1
        LADI 2 1
        GE
        OUTINT
        LADI 2 1
        LN 500
        NE
        OUTINT
        STOP
  - name: six-relations
    why: Each relation is tried below, at and above its right operand.
    source: |
      var i: integer;
      begin for i := 1 to 3 do write(ord(i < 2), ord(i <= 2), ord(i = 2), ord(i <> 2), ord(i >= 2), ord(i > 2), ' ') end.
    expect: {output: "110100 011010 000111 "}
---
version: 1
rule: pascal-aarhus/real-comparison
cases:
  - name: code
    why: Only equality adds 0 to its operands.
    source: "var x: real; begin x := 1; write(ord(x < x), ord(x = x)) end."
    expect:
      output: "01"
      code: |
        .proc MAIN level=2 data=1
        FLOATC 1
        SEVI 2 1
        LEVI 2 1
        LEVI 2 1
        LTEV
        OUTINT
        LEVI 2 1
        FLOATC 0
        PLUSEV
        LEVI 2 1
        FLOATC 0
        PLUSEV
        EQEV
        OUTINT
        STOP
  - name: negative-zero
    why: The two zeros have different bits and are equal.
    source: "var x: real; begin x := 0; write(ord(-x = x), ord(-x <> x), ord(-x >= x)) end."
    expect: {output: "101"}
---
version: 1
rule: pascal-aarhus/string-equality
cases:
  - name: code
    why: The vectors are compared in place.
    source: "begin write(ord('AB' = 'AC'), ord('AB' <> 'AC')) end."
    expect:
      output: "01"
      code: |
        .const 1, 2, 1, 3
        .proc MAIN level=2 data=0
        LADR 1 1
        LADR 1 3
        EQV 2
        OUTINT
        LADR 1 1
        LADR 1 3
        NEV 2
        OUTINT
        STOP
  - name: last-character
    why: Every character counts.
    source: "var s: array [1..3] of char; begin s := 'ABC'; write(ord(s = 'ABC'), ord(s = 'ABD')) end."
    expect: {output: "10"}
---
version: 1
rule: pascal-aarhus/string-order
cases:
  - name: code
    why: The two addresses move along in the scratch words.
    source: "begin write(ord('AB' < 'AC')) end."
    expect:
      output: "1"
      code: |
        .const 1, 2, 1, 3
        .proc MAIN level=2 data=2
        LADR 1 1
        LADR 1 3
        SADI 2 2
        SADI 2 1
        LN 1
        a: DOUBLE
        GTC 0
        JMPF b
        LADI 2 1
        LADI 2 2
        EQV 1
        JMPF b
        LADI 2 1
        PLUSC 1
        SADI 2 1
        LADI 2 2
        PLUSC 1
        SADI 2 2
        PLUSC -1
        JMPU a
        b: DELETE
        LADI 2 1
        LAD
        LADI 2 2
        LAD
        LT
        OUTINT
        STOP
  - name: first-difference-decides
    why: Later characters do not matter, and equal strings are at most each other.
    source: "begin write(ord('AZZ' < 'BAA'), ord('BAA' <= 'AZZ'), ord('ABC' <= 'ABC'), ord('ABC' > 'ABC')) end."
    expect: {output: "1010"}
