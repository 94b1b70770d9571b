version: 1
rule: pascal-aarhus/set
cases:
  - name: code
    why: A range is a loop up to the scratch word.
    source: "var i: integer; s: set of 0..9; begin i := 2; s := [i, 0..i] end."
    expect:
      code: |
        .proc MAIN level=2 data=4
        LN 2
        SADI 2 1
        LN 0
        SA
        LADI 2 1
        SETBIT
        LN 0
        LADI 2 1
        SADI 2 3
        a: DOUBLE
        LADI 2 3
        LE
        JMPF b
        DOUBLE
        SETBIT
        PLUSC 1
        JMPU a
        b: DELETE
        SEVI 2 2
        STOP
  - name: ranges
    why: A range may reach 63, and is empty if it runs backward.
    source: |
      type bits = set of 0..63;
      var i: integer;
      procedure show(s: bits); var k: integer; begin for k := 0 to 63 do if k in s then write(' ', k); writeln end;
      begin i := 62; show([0, i..63, i..5]) end.
    expect: {output: " 0 62 63\n"}
---
version: 1
rule: pascal-aarhus/set-operation
cases:
  - name: code
    why: Union is OREV and intersection ANDEV.
    source: "var s: set of 0..9; begin s := [1]; s := s + s * s end."
    expect:
      code: |
        .const set 1
        .proc MAIN level=2 data=1
        LEVI 1 1
        SEVI 2 1
        LEVI 2 1
        LEVI 2 1
        LEVI 2 1
        ANDEV
        OREV
        SEVI 2 1
        STOP
  - name: overlapping
    why: The two sets share one element.
    source: |
      type bits = set of 0..63;
      procedure show(s: bits); var k: integer; begin for k := 0 to 63 do if k in s then write(' ', k); writeln end;
      begin show([1, 40] + [40, 63]); show([1, 40] * [40, 63]) end.
    expect: {output: " 1 40 63\n 40\n"}
---
version: 1
rule: pascal-aarhus/set-difference
cases:
  - name: code
    why: The complement is built from element 63 down.
    source: "var s: set of 0..9; begin s := [1] - [2] end."
    expect:
      code: |
        .const set 1, set 2
        .proc MAIN level=2 data=3
        LEVI 1 1
        LEVI 1 2
        SEVI 2 2
        LN 0
        SA
        LN 63
        a: DOUBLE
        LEVI 2 2
        TESTBIT
        JMPT b
        DOUBLE
        SETBIT
        b: PLUSC -1
        DOUBLE
        LTC 0
        JMPF a
        DELETE
        ANDEV
        SEVI 2 1
        STOP
  - name: both-ends
    why: Elements 0 and 63 can be kept and removed.
    source: |
      type bits = set of 0..63;
      procedure show(s: bits); var k: integer; begin for k := 0 to 63 do if k in s then write(' ', k); writeln end;
      begin show([0, 5, 63] - [5, 6]); show([0, 5, 63] - [0, 63]) end.
    expect: {output: " 0 63\n 5\n"}
---
version: 1
rule: pascal-aarhus/set-comparison
cases:
  - name: code
    why: An inclusion needs LA.
    source: "begin write(ord([1] = [1]), ord([1] >= [1])) end."
    expect:
      output: "11"
      code: |
        .const set 1
        .proc MAIN level=2 data=0
        LEVI 1 1
        LEVI 1 1
        EQEV
        OUTINT
        LEVI 1 1
        LEVI 1 1
        EXCL
        LA
        OUTINT
        STOP
  - name: inclusion-is-not-order
    why: "[2] is the greater word, and holds no 1."
    source: "begin write(ord([1] <= [2]), ord([1] <= [1, 2]), ord([] <= [63]), ord([1] <> [1, 63])) end."
    expect: {output: "0111"}
---
version: 1
rule: pascal-aarhus/in
cases:
  - name: code
    why: Only an integer needs the guard.
    source: |
      var i: integer; c: char; begin i := 1; c := 'A'; write(ord(1 in [1]), ord(c in ['A']), ord(i in [1])) end.
    expect:
      output: "111"
      code: |
        .const set 1
        .proc MAIN level=2 data=2
        LN 1
        SADI 2 1
        LN 1
        SADI 2 2
        LEVI 1 1
        TESTBITC 1
        OUTINT
        LADI 2 2
        LEVI 1 1
        TESTBIT
        OUTINT
        LADI 2 1
        LEVI 1 1
        DOUBLE
        DOUBLE
        GEC 0
        SWITCH
        LEC 63
        MULT
        JMPT l
        MULTC 0
        DOUBLE
        SA
        ANDEV
        l: TESTBIT
        OUTINT
        STOP
  - name: outside-every-set
    why: A number outside 0 to 63 is no member, and no error.
    source: |
      var i: integer; begin i := -1; write(ord(i in [0..63]), ord(i + 64 in [0..63]), ord(64 in [0..63])) end.
    expect: {output: "010"}
