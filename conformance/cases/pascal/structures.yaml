version: 1
rule: pascal/copy
cases:
  - name: code
    why: The routine for a record copies field after field.
    source: "var x, y: record a: real; b: char end; begin x := y end."
    expect:
      code: |
        ssp 9
        sep 7
        ujp main
        main: mst 0
        ldc a 5
        ldc a 7
        cup 2 copy
        stp
        copy: ssp 8
        sep 2
        lod a 0 5
        lod a 0 6
        ind
        sto
        lod a 0 5
        inc a 1
        str a 0 5
        lod a 0 6
        inc a 1
        str a 0 6
        lod a 0 5
        lod a 0 6
        ind
        sto
        lod a 0 5
        inc a 1
        str a 0 5
        lod a 0 6
        inc a 1
        str a 0 6
        retp

  - name: typed
    why: For a machine that needs type letters, each component has its own.
    dialect: antwerp
    source: "var x, y: record a: real; b: char end; begin y.a := 1; y.b := 'k'; x := y; write(x.a, x.b) end."
    expect: {output: "1k"}

  - name: is-a-copy
    why: Nested parts are copied, even where others have no value yet, and the two stay apart.
    source: "var x, y: array [1..2] of record a: char; b: array [1..3] of integer end; begin y[2].b[3] := 1; x := y; y[2].b[3] := 2; write(x[2].b[3]) end."
    expect: {output: "1"}

  - name: empty-record
    why: A record with no fields is assigned and passed like any other, and two of them on the heap are two variables.
    source: |
      type none = record end;
      var a, b: record x: none; n: integer; y: array [1..2] of none end; p, q: ^none;
      procedure show(x: none; n: integer); begin write(n) end;
      begin a.n := 7; b := a; show(b.x, b.n); new(p); new(q); p^ := b.y[2]; write(p = q) end.
    expect: {output: "7FALSE"}
---
version: 1
rule: pascal/string
cases:
  - name: code
    why: The characters go to scratch cells, whose address is pushed.
    source: "type t = packed array [1..2] of char; procedure p(s: t); begin end; begin p('ab') end."
    expect:
      code: |
        ssp 7
        sep 7
        ujp main
        p: ssp 7
        sep 0
        ujp p_body
        p_body:
        retp
        main: mst 0
        ldc c 'a'
        str c 0 5
        ldc c 'b'
        str c 0 6
        lda 0 5
        movs 2
        cup 2 p
        stp

  - name: assigned
    why: Changing the variable leaves the constant as it was.
    source: "var s: packed array [1..2] of char; i: integer; begin for i := 1 to 2 do begin s := 'ab'; s[i] := '-'; write(s) end end."
    expect: {output: "-ba-"}

  - name: other-length
    why: A string fits only an array of its own length.
    source: "var s: packed array [1..2] of char; begin s := 'abc' end."
    expect: {error: "expected a string of 2 characters"}
---
version: 1
rule: pascal/compare-strings
cases:
  - name: code
    why: The difference is compared with 0.
    source: "var s: packed array [1..2] of char; begin if false then if s < s then end."
    expect:
      code: |
        ssp 7
        sep 8
        ujp main
        main: ldc b f
        fjp l
        mst 0
        ldc a 5
        ldc a 5
        ldc i 2
        cup 3 compare
        ldc i 0
        les i
        fjp l
        l:
        stp
        compare: ssp 8
        sep 3
        w1: lod i 0 7
        ldc i 0
        grt i
        fjp w2
        lod a 0 5
        dpl a
        inc a 1
        str a 0 5
        ind c
        conv c i
        lod a 0 6
        dpl a
        inc a 1
        str a 0 6
        ind c
        conv c i
        sub i
        str i 0 0
        lod i 0 0
        ldc i 0
        neq i
        fjp same
        retf
        same:
        lod i 0 7
        dec i 1
        str i 0 7
        ujp w1
        w2:
        retf

  - name: first-difference
    why: The first characters that differ decide.
    source: "begin write('az' < 'ba', 'ab' < 'aa', 'ab' = 'ab', 'ab' >= 'ac') end."
    expect: {output: "TRUEFALSETRUEFALSE"}
