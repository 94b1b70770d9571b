version: 1
rule: pascal-aarhus/variable
cases:
  - name: code
    why: A field has an ON of its own, a var parameter is loaded through its address, and a real goes to EVST.
    source: |
      var r: record a, b: integer end; x: real;
      procedure p(var v: integer; var w: real); begin write(v, trunc(w)) end;
      begin r.b := 7; x := 2; write(r.b, trunc(x)); p(r.b, x) end.
    expect:
      output: "7272"
      code: |
        .proc MAIN level=2 data=3
        LN 7
        SADI 2 2
        FLOATC 2
        SEVI 2 3
        LADI 2 2
        OUTINT
        LEVI 2 3
        FIX
        OUTINT
        MARK
        LADR 2 2
        MVADRU
        LADR 2 3
        MVADRU
        ENTER P
        STOP
        .proc P level=3 data=2 params=var,var
        LADI 3 1
        LAD
        OUTINT
        LADI 3 2
        LEV
        FIX
        OUTINT
        EXIT
  - name: shadowed
    why: Each name means the innermost declaration, which the display finds by its level.
    source: |
      var x, y: integer;
      procedure p; var x: integer;
        procedure q; var y: integer; begin y := 3; write(x, y) end;
      begin x := 2; q; write(y) end;
      begin x := 1; y := 4; p; write(x) end.
    expect: {output: "2341"}
---
version: 1
rule: pascal-aarhus/address
cases:
  - name: code
    why: "The lower bounds and the field go into the ON: 1 - 1·6 - 2·2 + 1."
    source: "var a: array [1..2, 2..4] of record x, y: integer end; begin a[2, 3].y := 5 end."
    expect:
      code: |
        .proc MAIN level=2 data=12
        LN 2
        MULTC 6
        LN 3
        MULTC 2
        PLUS
        LADR 2 -8
        PLUS
        LN 5
        SAD
        STOP
  - name: code-for-far-bounds
    why: A negative lower bound, and one whose product with the size passes 16 bits, are subtracted first.
    source: |
      var a: array [-2..2] of integer; b: array [20000..20001, 0..1] of integer; begin a[0] := 1; b[20001, 1] := 2 end.
    expect:
      code: |
        .proc MAIN level=2 data=9
        LN 0
        PLUSC 2
        LADR 2 1
        PLUS
        LN 1
        SAD
        LN 20001
        LN 20000
        MINUS
        MULTC 2
        LN 1
        PLUS
        LADR 2 6
        PLUS
        LN 2
        SAD
        STOP
  - name: components-are-distinct
    why: Every component has a word of its own, also when the array is reached through a var parameter.
    source: |
      type grid = array [-1..0, 32766..32767] of integer;
      var g: grid; i, j: integer;
      procedure fill(var h: grid);
      begin h[-1, 32766] := 1; h[-1, 32767] := 2; h[0][32766] := 3; h[0][32767] := 4 end;
      begin fill(g); for i := -1 to 0 do for j := 32766 to 32767 do write(g[i, j]) end.
    expect: {output: "1234"}
---
version: 1
rule: pascal-aarhus/assignment
cases:
  - name: code
    why: A simple variable is stored by its BN and ON, and a component through its address.
    source: "var i: integer; a: array [0..1] of real; begin i := 1; a[i] := i end."
    expect:
      code: |
        .proc MAIN level=2 data=3
        LN 1
        SADI 2 1
        LADI 2 1
        LADR 2 2
        PLUS
        LADI 2 1
        FLOAT
        SEV
        STOP
  - name: subscript-first
    why: The target is fixed before the function changes the subscript.
    source: |
      var i: integer; a: array [1..2] of integer;
      function f: integer; begin i := 2; f := 9 end;
      begin a[1] := 0; a[2] := 0; i := 1; a[i] := f; write(a[1], a[2]) end.
    expect: {output: "90"}
---
version: 1
rule: pascal-aarhus/copy
cases:
  - name: code
    why: SADV takes the destination from the top.
    source: "var a, b: array [1..2] of char; begin a := 'AB'; b := a end."
    expect:
      code: |
        .const 1, 2
        .proc MAIN level=2 data=4
        LADR 2 1
        LADR 1 1
        SWITCH
        SADV 2
        LADR 2 3
        LADR 2 1
        SWITCH
        SADV 2
        STOP
  - name: is-a-copy
    why: All 64 bits of each word are copied, and the two records stay apart.
    source: |
      var a, b: record n: integer; x: real end;
      begin a.n := 1; a.x := 2.5; b := a; a.n := 7; write(b.n, trunc(b.x * 2)) end.
    expect: {output: "15"}
  - name: empty-record
    why: A record with no fields is assigned and passed like any other, and its neighbours keep their values.
    source: |
      type none = record end;
      var a, b: record x: none; n: integer end;
      procedure show(x: none; n: integer); begin write(n) end;
      begin a.n := 7; b := a; a.n := 1; b.x := a.x; show(b.x, b.n) end.
    expect: {output: "7"}
---
version: 1
rule: pascal-aarhus/with
cases:
  - name: code
    why: The record's address is kept in a word after the variables.
    source: "var r: record a, b: integer end; begin with r do b := 4 end."
    expect:
      code: |
        .proc MAIN level=2 data=3
        LADR 2 1
        SADI 2 3
        LADI 2 3
        PLUSC 1
        LN 4
        SAD
        STOP
  - name: record-is-fixed
    why: Changing the subscript in the body does not change the record.
    source: |
      var i: integer; a: array [1..2] of record n: integer end;
      begin a[2].n := 0; i := 1; with a[i] do begin i := 2; n := 5 end; write(a[1].n, a[2].n) end.
    expect: {output: "50"}
