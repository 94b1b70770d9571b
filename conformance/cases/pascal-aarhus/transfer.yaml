version: 1
rule: pascal-aarhus/read
cases:
  - name: code
    why: What is read is assigned like any other value.
    source: "var c: char; a: array [0..0] of integer; begin read(c, a[0]) end."
    input: "x5"
    expect:
      code: |
        .proc MAIN level=2 data=2
        INCH
        SADI 2 1
        LN 0
        LADR 2 2
        PLUS
        ININT
        SAD
        STOP
  - name: end-of-line
    why: A small letter is read as a capital, and the end of a line as EOL.
    source: "var i: integer; c, d: char; begin read(i, c, d); write(i, c, ord(d = eol)) end."
    input: " -12x\n"
    expect: {output: "-12X1"}
  - name: no-reals
    why: The machine has no instruction that reads a real.
    source: "var x: real; begin read(x) end."
    expect: {error: "not supported"}
---
version: 1
rule: pascal-aarhus/readln
cases:
  - name: code
    why: Characters are dropped up to EOL.
    source: "begin readln end."
    input: "ab\n"
    expect:
      code: |
        .proc MAIN level=2 data=0
        l: INCH
        EQC 0
        JMPF l
        STOP
  - name: skips-the-rest
    why: The 2 is never read.
    source: "var i, j: integer; begin readln(i); read(j); write(i, j) end."
    input: "1 2\r\n3"
    expect: {output: "13"}
  - name: last-line-must-end
    why: The machine cannot look ahead, so it finds the end of the input only by reading past it.
    source: "var i: integer; begin readln(i) end."
    input: "1"
    expect: {trap: end-of-input}
---
version: 1
rule: pascal-aarhus/write
cases:
  - name: code
    why: The value is computed before the width.
    source: "begin write(5, 'A':3) end."
    expect:
      output: "5  A"
      code: |
        .proc MAIN level=2 data=0
        LN 5
        OUTINT
        LN 1
        LN 3
        a: DOUBLE
        GTC 1
        JMPF b
        LN 45
        OUTCH
        PLUSC -1
        JMPU a
        b: DELETE
        OUTCH
        STOP
  - name: no-padding
    why: Nothing is put between items.
    source: "begin write(1, -2, 'x', 30) end."
    expect: {output: "1-2X30"}
  - name: no-reals
    why: The machine has no instruction that prints a real.
    source: "begin write(1.5) end."
    expect: {error: "not supported"}
---
version: 1
rule: pascal-aarhus/write-text
cases:
  - name: code
    why: The text takes no room in the constant segment.
    source: "begin write('A 1') end."
    expect:
      output: "A 1"
      code: |
        .proc MAIN level=2 data=0
        LN 1
        OUTCH
        LN 45
        OUTCH
        LN 28
        OUTCH
        STOP
  - name: width
    why: A text is padded on the left.
    source: "begin write('AB':4, '(C)') end."
    expect: {output: "  AB(C)"}
---
version: 1
rule: pascal-aarhus/write-string
cases:
  - name: code
    why: A loop prints the characters.
    source: "var s: array [1..2] of char; begin s := 'AB'; write(s) end."
    expect:
      output: "AB"
      code: |
        .const 1, 2
        .proc MAIN level=2 data=4
        LADR 2 1
        LADR 1 1
        SWITCH
        SADV 2
        LADR 2 1
        SADI 2 3
        LN 0
        l: DOUBLE
        LADI 2 3
        PLUS
        LAD
        OUTCH
        PLUSC 1
        DOUBLE
        EQC 2
        JMPF l
        DELETE
        STOP
  - name: width
    why: The address waits on ADST while the spaces are printed.
    source: "var s: array [1..3] of char; begin s := 'END'; write(s:5, s) end."
    expect: {output: "  ENDEND"}
---
version: 1
rule: pascal-aarhus/write-boolean
cases:
  - name: code
    why: Each word is spelled out.
    source: "begin write(true) end."
    expect:
      output: "TRUE"
      code: |
        .proc MAIN level=2 data=0
        LN 1
        JMPF a
        LN 20
        OUTCH
        LN 18
        OUTCH
        LN 21
        OUTCH
        LN 5
        OUTCH
        JMPU b
        a: LN 6
        OUTCH
        LN 1
        OUTCH
        LN 12
        OUTCH
        LN 19
        OUTCH
        LN 5
        OUTCH
        b: STOP
  - name: width
    why: The two words need different padding.
    source: "begin write(true:6, false:6) end."
    expect: {output: "  TRUE FALSE"}
---
version: 1
rule: pascal-aarhus/pad
cases:
  - name: code
    why: An integer's characters are counted first.
    source: "begin write(7:2) end."
    expect:
      output: " 7"
      code: |
        .proc MAIN level=2 data=2
        LN 7
        LN 2
        SADI 2 1
        DOUBLE
        DOUBLE
        LTC 0
        SADI 2 2
        l: LADI 2 2
        PLUSC 1
        SADI 2 2
        FLOAT
        FLOATC 10
        DIVEV
        FIX
        DOUBLE
        EQC 0
        JMPF l
        DELETE
        LADI 2 1
        a: DOUBLE
        LADI 2 2
        GT
        JMPF b
        LN 45
        OUTCH
        PLUSC -1
        JMPU a
        b: DELETE
        OUTINT
        STOP
  - name: signs-and-zero
    why: The sign counts, 0 has one digit, a narrow width cuts nothing, and rounding down must not make the count endless.
    choices: {division: floor}
    source: "begin write(0:2, -10:4, 1000:2, -maxint - 1:7) end."
    expect: {output: " 0 -101000 -32768"}
---
version: 1
rule: pascal-aarhus/writeln
cases:
  - name: code
    why: The end of a line is character 0.
    source: "begin writeln end."
    expect:
      output: "\n"
      code: |
        .proc MAIN level=2 data=0
        LN 0
        OUTCH
        STOP
  - name: as-eol
    why: The form of 1972 does the same.
    source: "begin writeln(1); write(2, eol) end."
    expect: {output: "1\n2\n"}
