version: 1
rule: pascal/element
cases:
  - name: code
    why: The array's absolute address comes first.
    source: "var c: array [2..4] of integer; begin c[3] := 7 end."
    expect:
      code: |
        ssp 8
        sep 2
        ujp main
        main: ldc a 5
        ldc i 3
        chk 2 4
        ixa 1
        dec a 2
        ldc i 7
        sto i
        stp

  - name: any-ordinal-index
    why: Characters, booleans and enumerations index as their numbers.
    source: "type t = (u, v); var c: array ['a'..'c', boolean, t] of integer; begin c['b', true, u] := 7; write(c['b', true, u]) end."
    expect: {output: "7", store: {11: i 7}}
---
version: 1
rule: pascal/index
cases:
  - name: code
    why: The strides are 6, 2 and 1, and the subtrahend is 6 - 2 + 2.
    choices: {index-checks: off}
    source: "var c: array [1..2, -1..1, 2..3] of integer; begin c[2, 0, 3] := 7 end."
    expect:
      store: {14: i 7}
      code: |
        ssp 17
        sep 2
        ujp main
        main: ldc a 5
        ldc i 2
        ixa 6
        ldc i 0
        ixa 2
        ldc i 3
        ixa 1
        dec a 6
        ldc i 7
        sto i
        stp

  - name: unchecked
    why: A subscript past the end reaches the next variable.
    choices: {index-checks: off}
    source: "var c: array [1..2] of integer; x: integer; begin x := 0; c[3] := 7; write(x) end."
    expect: {output: "7"}
---
version: 1
rule: pascal/checked-index
cases:
  - name: code
    why: Each subscript is checked against its own bounds.
    source: "var c: array [1..2, -1..1, 2..3] of integer; begin c[2, 0, 3] := 7 end."
    expect:
      store: {14: i 7}
      code: |
        ssp 17
        sep 2
        ujp main
        main: ldc a 5
        ldc i 2
        chk 1 2
        ixa 6
        ldc i 0
        chk -1 1
        ixa 2
        ldc i 3
        chk 2 3
        ixa 1
        dec a 6
        ldc i 7
        sto i
        stp

  - name: inner-dimension
    why: The address would lie inside the array, but the subscript is wrong.
    source: "var c: array [1..2, 1..2] of integer; begin c[1, 3] := 7 end."
    expect: {trap: out-of-range}

  - name: large-components
    why: The strides and the subtrahend count cells, not components.
    source: "var c: array [2..3] of record a, b, c: integer end; begin c[3].b := 7 end."
    expect: {store: {9: i 7}}
---
version: 1
rule: pascal/descriptor-element
cases:
  - name: code
    why: The descriptor's absolute address comes first.
    choices: {index-checks: off}
    source: "function n: integer; begin n := 3 end; var b: array [1..n] of integer; begin b[2] := 7 end."
    expect:
      code: |
        ssp 10
        ldc i 1
        str i 0 8
        mst 0
        cup 0 n
        str i 0 9
        lod i 0 9
        lod i 0 8
        sub i
        inc i 1
        chk 0 2147483647
        ldc i 1
        mul i
        str i 0 6
        lod i 0 8
        ldc i 1
        mul i
        str i 0 7
        ldc a 0
        lod i 0 7
        neg i
        ixa 1
        str a 0 5
        movd 5
        sep 4
        ujp main
        n: ssp 5
        sep 1
        ujp n_body
        n_body: ldc i 3
        str i 0 0
        retf
        main: ldc a 5
        dpl a
        ind a
        ldc i 0
        ldc i 2
        add i
        ixa 1
        sli a
        ldc i 7
        sto i
        stp

  - name: after-the-frame
    why: The array lies above the static part, which ends at cell 9.
    source: "function n: integer; begin n := 3 end; var b: array [1..n] of integer; begin b[1] := 6; b[3] := 7; write(b[1], b[3]) end."
    expect: {output: "67", store: {10: i 6, 12: i 7}}
---
version: 1
rule: pascal/descriptor-index
cases:
  - name: code
    why: For k = 2 the one extent is at 2k + 3 = 7.
    choices: {index-checks: off}
    source: "procedure p(var b: array [u..o: integer; v..w: integer] of integer); begin b[1, 2] := 7 end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 13
        sep 4
        ujp p_body
        p_body: lda 0 5
        dpl a
        ind a
        ldc i 0
        ldc i 1
        add i
        ldd 7
        mul i
        ldc i 2
        add i
        ixa 1
        sli a
        ldc i 7
        sto i
        retp
        main:
        stp

  - name: three-dimensions
    why: Horner's rule must find the component that the constant strides find.
    source: |
      type pair = record x, y: integer end;
      var c: array [1..2, -1..1, 2..5] of pair;
      procedure p(var b: array [u1..o1: integer; u2..o2: integer; u3..o3: integer] of pair);
      begin b[2, 0, 4].y := 7 end;
      begin p(c); write(c[2, 0, 4].y) end.
    expect: {output: "7"}
---
version: 1
rule: pascal/descriptor-check
cases:
  - name: code
    why: The bounds are cells 3 and 4 of the descriptor.
    source: "procedure p(var b: array [u..o: integer] of integer); begin b[1] := 7 end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 10
        sep 6
        ujp p_body
        p_body: lda 0 5
        dpl a
        ind a
        ldc i 0
        ldc i 1
        dpl i
        lod i 0 8
        geq i
        fjp l1
        dpl i
        lod i 0 9
        grt i
        fjp l2
        l1: chk 1 0
        l2: add i
        ixa 1
        sli a
        ldc i 7
        sto i
        retp
        main:
        stp

  - name: above
    why: The upper bound passes, and one more does not.
    source: "var c: array [2..3] of integer; procedure p(var b: array [u..o: integer] of integer); begin b[u] := 0; b[o] := 0; write(1); b[o + 1] := 0 end; begin p(c) end."
    expect: {output: "1", trap: out-of-range}

  - name: below
    why: The lower bound passes, and one less does not.
    source: "var c: array [2..3] of integer; procedure p(var b: array [u..o: integer] of integer); begin b[u] := 0; b[o] := 0; write(1); b[u - 1] := 0 end; begin p(c) end."
    expect: {output: "1", trap: out-of-range}
---
version: 1
rule: pascal/bound
cases:
  - name: code
    why: A bound that is a character is kept as its number.
    source: "procedure p(var b: array [u..o: char] of real); begin write(u, o) end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 10
        sep 1
        ujp p_body
        p_body: lod i 0 8
        conv i c
        out c
        lod i 0 9
        conv i c
        out c
        retp
        main:
        stp

  - name: of-each-argument
    why: The bounds are those of the array that was passed.
    source: "var c: array [2..3] of integer; d: array [-5..9] of integer; procedure p(var b: array [u..o: integer] of integer); begin write(u, o) end; begin p(c); p(d) end."
    expect: {output: "23-59"}
---
version: 1
rule: pascal/dynamic-array
cases:
  - name: code
    why: The descriptor is filled between `ssp` and `sep`.
    source: "function n: integer; begin n := 3 end; var b: array [1..n, 2..5] of integer; begin end."
    expect:
      sp: 24
      store: {5: a 7, 6: i 12, 7: i 6, 12: i 4}
      code: |
        ssp 13
        ldc i 1
        str i 0 8
        mst 0
        cup 0 n
        str i 0 9
        ldc i 2
        str i 0 10
        ldc i 5
        str i 0 11
        lod i 0 9
        lod i 0 8
        sub i
        inc i 1
        chk 0 2147483647
        lod i 0 11
        lod i 0 10
        sub i
        inc i 1
        chk 0 2147483647
        dpl i
        str i 0 12
        mul i
        ldc i 1
        mul i
        str i 0 6
        lod i 0 8
        lod i 0 12
        mul i
        lod i 0 10
        add i
        ldc i 1
        mul i
        str i 0 7
        ldc a 0
        lod i 0 7
        neg i
        ixa 1
        str a 0 5
        movd 5
        sep 0
        ujp main
        n: ssp 5
        sep 1
        ujp n_body
        n_body: ldc i 3
        str i 0 0
        retf
        main:
        stp

  - name: one-for-each-call
    why: Each activation has arrays of its own size, and two in one frame lie apart.
    source: |
      procedure p(n: integer);
      var a, b: array [1..n] of integer; i: integer;
      begin
        for i := 1 to n do begin a[i] := n; b[i] := i end;
        if n > 0 then p(n - 1);
        for i := 1 to n do write(a[i], b[i])
      end;
      begin p(2) end.
    expect: {output: "112122"}

  - name: negative-length
    why: An array may be empty, but no shorter.
    source: "procedure p(n: integer); var a: array [1..n] of char; begin write(n) end; begin p(0); p(-1) end."
    expect: {output: "0", trap: out-of-range}
