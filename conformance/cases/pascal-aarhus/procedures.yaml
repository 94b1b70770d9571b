version: 1
rule: pascal-aarhus/body
cases:
  - name: code
    why: Each kind of body has its own exit, and a function's data includes its result.
    source: |
      procedure p(procedure q; function g: real); var a: array [1..3] of char;
        function f: integer; begin f := 1 end;
      begin end;
      function h: real; begin h := 1 end;
      begin end.
    expect:
      code: |
        .proc MAIN level=2 data=0
        STOP
        .proc P level=3 data=5 params=proc,func
        EXIT
        .proc F level=4 data=1
        LN 1
        SADI 4 1
        EXITF
        .proc H level=3 data=1
        FLOATC 1
        SEVI 3 1
        EXITFEV
  - name: variables-per-activation
    why: Each activation keeps its own x across the recursive call.
    source: |
      procedure p(n: integer); var x: integer; begin x := n * 2; if n > 0 then p(n - 1); write(x) end;
      begin p(3) end.
    expect: {output: "0246"}
  - name: deepest-level
    why: Thirteen procedures inside main fill the display.
    source: |
      procedure p1;
      procedure p2;
      procedure p3;
      procedure p4;
      procedure p5;
      procedure p6;
      procedure p7;
      procedure p8;
      procedure p9;
      procedure p10;
      procedure p11;
      procedure p12;
      procedure p13;
      begin write(1) end;
      begin p13 end;
      begin p12 end;
      begin p11 end;
      begin p10 end;
      begin p9 end;
      begin p8 end;
      begin p7 end;
      begin p6 end;
      begin p5 end;
      begin p4 end;
      begin p3 end;
      begin p2 end;
      begin p1 end.
    expect: {output: "1"}
  - name: past-the-display
    why: The fourteenth has no entry.
    source: |
      procedure p1;
      procedure p2;
      procedure p3;
      procedure p4;
      procedure p5;
      procedure p6;
      procedure p7;
      procedure p8;
      procedure p9;
      procedure p10;
      procedure p11;
      procedure p12;
      procedure p13;
      procedure p14;
      begin write(1) end;
      begin p14 end;
      begin p13 end;
      begin p12 end;
      begin p11 end;
      begin p10 end;
      begin p9 end;
      begin p8 end;
      begin p7 end;
      begin p6 end;
      begin p5 end;
      begin p4 end;
      begin p3 end;
      begin p2 end;
      begin p1 end.
    expect: {error: "nest at most 13 deep"}
  - name: data-too-long
    why: An ON has 15 bits.
    source: "procedure p; var a: array [1..200, 1..200] of integer; begin end; begin end."
    expect: {error: "does not fit"}
---
version: 1
rule: pascal-aarhus/result
cases:
  - name: code
    why: A nested procedure sets the result at its function's level.
    source: "function f: integer; procedure p; begin f := 4 end; begin p end; begin write(f) end."
    expect:
      output: "4"
      code: |
        .proc MAIN level=2 data=0
        MARK
        LN 0
        MVADRU
        ENTER F
        OUTINT
        STOP
        .proc F level=3 data=1
        MARK
        ENTER P
        EXITF
        .proc P level=4 data=0
        LN 4
        SADI 3 1
        EXIT
  - name: last-assignment-wins
    why: A set comes back on EVST with all its bits.
    source: |
      type bits = set of 0..63;
      function f: bits; begin f := [1]; f := [63] end;
      begin write(ord(63 in f), ord(1 in f)) end.
    expect: {output: "10"}
---
version: 1
rule: pascal-aarhus/call
cases:
  - name: code
    why: A formal function gets a word for its result too.
    source: |
      function one: integer; begin one := 1 end;
      procedure p(function f: integer); begin write(f) end;
      begin p(one) end.
    expect:
      output: "1"
      code: |
        .proc MAIN level=2 data=0
        MARK
        GPPW ONE
        ENTER P
        STOP
        .proc ONE level=3 data=1
        LN 1
        SADI 3 1
        EXITF
        .proc P level=3 data=1 params=func
        MARK
        LN 0
        MVADRU
        ENTERP 3 1
        OUTINT
        EXIT
  - name: calls-among-arguments
    why: Marks that are not entered yet pile up on RUST, and their addresses on ADST.
    source: |
      function f(a, b: integer): integer; begin f := 10 * a + b end;
      begin write(1 + f(f(1, 2), f(0, f(0, 3)))) end.
    expect: {output: "124"}
---
version: 1
rule: pascal-aarhus/value-argument
cases:
  - name: code
    why: A string is pushed a word at a time.
    source: |
      type s = array [1..2] of char;
      procedure p(i: integer; x: real; t: s); begin end;
      begin p(1, 2, 'AB') end.
    expect:
      code: |
        .const 1, 2
        .proc MAIN level=2 data=2
        MARK
        LN 1
        MVADRU
        FLOATC 2
        MVEVRU
        LADR 1 1
        SADI 2 1
        LN 0
        l: DOUBLE
        LADI 2 1
        PLUS
        LEV
        MVEVRU
        PLUSC 1
        DOUBLE
        EQC 2
        JMPF l
        DELETE
        ENTER P
        STOP
        .proc P level=3 data=4 params=const,const,const
        EXIT
  - name: copied-at-once
    why: Neither a later argument nor the callee's assignment reaches the other copy.
    source: |
      type pair = array [1..2] of integer;
      var a: pair;
      function f: integer; begin a[2] := 9; f := 0 end;
      procedure p(b: pair; n: integer); begin write(b[1], b[2]); b[1] := n end;
      begin a[1] := 1; a[2] := 2; p(a, f); write(a[1], a[2]) end.
    expect: {output: "1219"}
---
version: 1
rule: pascal-aarhus/var-argument
cases:
  - name: code
    why: A var parameter hands on the address that it holds.
    source: "var i: integer; procedure p(var v: integer); begin if false then p(v) end; begin p(i) end."
    expect:
      code: |
        .proc MAIN level=2 data=1
        MARK
        LADR 2 1
        MVADRU
        ENTER P
        STOP
        .proc P level=3 data=1 params=var
        LN 0
        JMPF l
        MARK
        LADI 3 1
        MVADRU
        ENTER P
        l: EXIT
  - name: aliases
    why: Both parameters are the one variable.
    source: |
      var i: integer; procedure p(var a, b: integer); begin a := 1; b := b + 1; write(a) end; begin p(i, i); write(i) end.
    expect: {output: "22"}
---
version: 1
rule: pascal-aarhus/routine-argument
cases:
  - name: code
    why: A formal procedure's word is copied through EVST.
    source: "procedure r; begin end; procedure p(procedure q); begin if false then p(q) end; begin p(r) end."
    expect:
      code: |
        .proc MAIN level=2 data=0
        MARK
        GPPW R
        ENTER P
        STOP
        .proc R level=3 data=0
        EXIT
        .proc P level=3 data=1 params=proc
        LN 0
        JMPF l
        MARK
        LEVI 3 1
        MVEVRU
        ENTER P
        l: EXIT
  - name: keeps-its-surroundings
    why: The word made in the first activation is handed on twice, and still sees that n.
    source: |
      procedure none; begin end;
      procedure p(n: integer; procedure q);
        procedure show; begin write(n) end;
      begin if n = 1 then p(2, show) else if n < 4 then p(n + 1, q) else begin q; show end end;
      begin p(1, none) end.
    expect: {output: "14"}
---
version: 1
rule: pascal-aarhus/unlisted-argument
cases:
  - name: code
    why: A variable goes through COPALI with its number, and any other expression is a value.
    source: |
      var i: integer;
      procedure r(a, b: integer); begin end;
      procedure p(procedure q); begin q(7, i) end;
      begin i := 1; p(r) end.
    expect:
      code: |
        .proc MAIN level=2 data=1
        LN 1
        SADI 2 1
        MARK
        GPPW R
        ENTER P
        STOP
        .proc R level=3 data=2 params=const,const
        EXIT
        .proc P level=3 data=1 params=proc
        MARK
        LN 7
        MVADRU
        LADR 2 1
        LN 2
        COPALI 3 1
        ENTERP 3 1
        EXIT
  - name: decided-at-run-time
    why: One call passes i by value to one procedure and by address to the other.
    source: |
      var i: integer;
      procedure copy(a: integer); begin a := a + 1; write(a) end;
      procedure share(var a: integer); begin a := a + 1; write(a) end;
      procedure p(procedure q); begin q(i); write(i) end;
      begin i := 1; p(copy); p(share) end.
    expect: {output: "2122"}
