version: 1
rule: pascal/var-argument
cases:
  - name: code
    why: Only the address is pushed.
    source: "var x: real; procedure p(var y: real); begin end; begin p(x) end."
    expect:
      code: |
        ssp 6
        sep 6
        ujp main
        p: ssp 6
        sep 0
        ujp p_body
        p_body:
        retp
        main: mst 0
        ldc a 5
        cup 1 p
        stp

  - name: passed-on
    why: A var parameter is passed on as the address that it holds.
    source: "var x: integer; procedure q(var z: integer); begin z := 7 end; procedure p(var y: integer); begin q(y) end; begin p(x); write(x) end."
    expect: {output: "7"}
---
version: 1
rule: pascal/value-argument
cases:
  - name: code
    why: An integer for a real parameter is converted by the caller.
    source: "procedure p(y: real); begin end; begin p(1) end."
    expect:
      code: |
        ssp 5
        sep 6
        ujp main
        p: ssp 6
        sep 0
        ujp p_body
        p_body:
        retp
        main: mst 0
        ldc i 1
        conv i r
        cup 1 p
        stp

  - name: is-a-copy
    why: The callee changes only its own cell.
    source: "var x: integer; procedure p(y: integer); begin y := y + 1; write(y) end; begin x := 1; p(x); write(x) end."
    expect: {output: "21"}
---
version: 1
rule: pascal/structured-argument
cases:
  - name: code
    why: All the cells count toward `cup` and `sep`.
    source: "type t = array [1..3] of integer; var x: t; procedure p(y: t); begin end; begin p(x) end."
    expect:
      code: |
        ssp 8
        sep 8
        ujp main
        p: ssp 8
        sep 0
        ujp p_body
        p_body:
        retp
        main: mst 0
        ldc a 5
        movs 3
        cup 3 p
        stp

  - name: is-a-copy
    why: The callee changes only its own array, which may be set in part.
    source: "type t = array [1..3] of integer; var x: t; procedure p(y: t); begin y[3] := y[3] + 1; write(y[3]) end; begin x[3] := 1; p(x); write(x[3]) end."
    expect: {output: "21"}

  - name: descriptor
    why: A conformant array is passed on as a copy of its descriptor.
    source: "type t = array [1..3] of integer; var x: t; procedure q(var z: array [v..w: integer] of integer); begin z[w] := 7 end; procedure p(var b: array [u..o: integer] of integer); begin q(b) end; begin p(x); write(x[3]) end."
    expect: {output: "7"}
---
version: 1
rule: pascal/copy-array
cases:
  - name: code
    why: Only the value parameter is copied, and before `sep`.
    source: "procedure p(var a: array [u..o: integer] of char; b: array [v..w: integer] of char); begin end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 15
        movd 10
        sep 0
        ujp p_body
        p_body:
        retp
        main:
        stp

  - name: is-a-copy
    why: The callee indexes its own copy.
    source: "type t = array [1..3] of integer; var x: t; procedure p(b: array [u..o: integer] of integer); begin b[o] := b[o] + 1; write(b[o]) end; begin x[3] := 1; p(x); write(x[3]) end."
    expect: {output: "21"}
---
version: 1
rule: pascal/conformant-argument
cases:
  - name: code
    why: The subtrahend is 1·3 + 4·1, and the second extent is 3.
    source: "var x: array [1..2, 4..6] of char; procedure p(var b: array [u..o: integer; v..w: integer] of char); begin end; begin p(x) end."
    expect:
      code: |
        ssp 11
        sep 13
        ujp main
        p: ssp 13
        sep 0
        ujp p_body
        p_body:
        retp
        main: mst 0
        ldc a 5
        dec a 7
        ldc i 6
        ldc i 7
        ldc i 1
        ldc i 2
        ldc i 4
        ldc i 6
        ldc i 3
        cup 8 p
        stp

  - name: strings-and-rows
    why: A string constant and one row of a matrix conform too.
    source: "var m: array [1..2, 0..0] of char; procedure p(s: packed array [u..o: integer] of char); begin write(s[o], o) end; begin m[2, 0] := 'x'; p('abc'); p(m[2]) end."
    expect: {output: "c3x0"}
---
version: 1
rule: pascal/procedure-argument
cases:
  - name: code
    why: A declared procedure gives its address and the frame that declares it. A parameter gives its two cells.
    source: "procedure p(procedure a); begin p(a) end; procedure q; begin p(q) end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 7
        sep 7
        ujp p_body
        p_body: mst 1
        lod a 0 5
        lod a 0 6
        cup 2 p
        retp
        q: ssp 5
        sep 7
        ujp q_body
        q_body: mst 1
        ldc a q
        lda 1 0
        cup 2 p
        retp
        main:
        stp

  - name: spare-entry
    why: The `cupi` of the Antwerp machine skips an instruction, so for that dialect a passed procedure has two `ssp`.
    dialect: antwerp
    source: "procedure q; begin write(1) end; procedure p(procedure a); begin a end; begin p(q) end."
    expect:
      output: "1"
      code: |
        ssp 5
        sep 7
        ujp main
        q: ssp 5
        ssp 5
        sep 1
        ujp q_body
        q_body: ldc i 1
        out i
        retp
        p: ssp 7
        sep 5
        ujp p_body
        p_body: mstf 0 5
        smp 0
        cupi 0 5
        retp
        main: mst 0
        ldc a q
        lda 0 0
        cup 2 p
        stp

  - name: keeps-its-frame
    why: The procedure sees the activation that passed it, not the latest one.
    source: |
      procedure nothing; begin end;
      procedure p(n: integer; procedure a);
        procedure show; begin write(n) end;
      begin if n = 1 then p(2, show) else a end;
      begin p(1, nothing) end.
    expect: {output: "1"}
