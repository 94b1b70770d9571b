version: 1
rule: pascal/address
cases:
  - name: code
    why: Variables follow the five cells of a mark, in the order of their declaration.
    source: "var a: array [1..3] of real; x, y: integer; begin y := 1; x := 2 end."
    expect:
      code: |
        ssp 10
        sep 2
        ujp main
        main: ldc a 9
        ldc i 1
        sto i
        ldc a 8
        ldc i 2
        sto i
        stp

  - name: apart
    why: Each variable has its own cell.
    source: "var x, y: integer; begin x := 1; y := 2; write(x, y) end."
    expect: {output: "12", store: {5: i 1, 6: i 2}}
---
version: 1
rule: pascal/field
cases:
  - name: code
    why: A field's offset is the size of the fields before it.
    source: "var v: record a: integer; b: array [1..2] of integer; c: integer end; begin v.c := 1 end."
    expect:
      code: |
        ssp 9
        sep 2
        ujp main
        main: ldc a 5
        inc a 3
        ldc i 1
        sto i
        stp

  - name: apart
    why: No field overlaps another.
    source: "var v: record a: integer; b: array [1..2] of integer; c: integer end; begin v.a := 1; v.c := 3; v.b[2] := 2; write(v.a, v.b[2], v.c) end."
    expect: {output: "123"}
---
version: 1
rule: pascal/new
cases:
  - name: code
    why: The size is that of the target.
    choices: {store-size: 100}
    source: "type t = record a: integer; b: array [1..2] of integer; c: integer end; var x: ^t; begin new(x) end."
    expect:
      store: {5: a 96}
      code: |
        ssp 6
        sep 2
        ujp main
        main: ldc a 5
        ldc i 4
        new
        stp

  - name: in-a-procedure
    why: An absolute address would miss a local pointer, and one on the heap.
    source: |
      type link = ^cell; cell = record n: integer; next: link end;
      procedure p; var x: link; begin new(x); new(x^.next); x^.n := 1; x^.next^.n := 2; write(x^.n, x^.next^.n) end;
      begin p end.
    expect: {output: "12"}

  - name: heap-full
    why: The heap grows until it meets the stack.
    choices: {store-size: 50}
    source: "var x: ^integer; begin while true do new(x) end."
    expect: {trap: store-overflow}
---
version: 1
rule: pascal/access
cases:
  - name: code
    why: Several selectors follow one absolute address.
    source: "var v: record a: integer; b: array [1..2] of integer; c: integer end; begin v.b[2] := 7 end."
    expect:
      code: |
        ssp 9
        sep 2
        ujp main
        main: ldc a 5
        inc a 1
        ldc i 2
        chk 1 2
        ixa 1
        dec a 1
        ldc i 7
        sto i
        stp

  - name: all-selectors
    why: Subscripts, pointers and fields combine in any order.
    source: "type t = record a: integer; b: array [1..2] of integer; c: integer end; var v: array [0..1] of ^t; begin new(v[1]); v[1]^.b[1] := 4; write(v[1]^.b[1]) end."
    expect: {output: "4"}
---
version: 1
rule: pascal/select-field
cases:
  - name: code
    why: Each field adds its offset, even one of 0.
    source: "var v: record a: char; b: record c, d: char end end; begin v.b.c := eol end."
    expect:
      code: |
        ssp 8
        sep 2
        ujp main
        main: ldc a 5
        inc a 1
        inc a 0
        ldc c 10
        sto c
        stp

  - name: nested
    why: The offsets add up.
    source: "var v: record a: char; b: record c, d: integer end end; begin v.b.d := 8 end."
    expect: {store: {7: i 8}}
---
version: 1
rule: pascal/dereference
cases:
  - name: code
    why: The pointer's value becomes the address.
    source: "var p: ^integer; begin new(p); p^ := 1 end."
    expect:
      code: |
        ssp 6
        sep 2
        ujp main
        main: ldc a 5
        ldc i 1
        new
        ldc a 5
        ind a
        ldc i 1
        sto i
        stp

  - name: shared-target
    why: A copy of a pointer leads to the same variable.
    source: "var p, q: ^integer; begin new(p); q := p; q^ := 5; write(p^) end."
    expect: {output: "5"}
---
version: 1
rule: pascal/select-element
cases:
  - name: code
    why: Each bracket subtracts its own lower bound.
    source: "var v: array [1..2] of array [3..5] of integer; begin v[2][4] := 7 end."
    expect:
      code: |
        ssp 11
        sep 2
        ujp main
        main: ldc a 5
        ldc i 2
        chk 1 2
        ixa 3
        dec a 3
        ldc i 4
        chk 3 5
        ixa 1
        dec a 3
        ldc i 7
        sto i
        stp

  - name: two-spellings
    why: One bracket or two name the same component.
    source: "var v: array [1..2, 3..5] of integer; begin v[2][4] := 7; write(v[2, 4]) end."
    expect: {output: "7"}
---
version: 1
rule: pascal/select-nothing
cases:
  - name: code
    why: Nothing follows the address of a whole variable.
    source: "procedure p; var x: integer; begin x := 1 end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 6
        sep 2
        ujp p_body
        p_body: lda 0 5
        ldc i 1
        sto i
        retp
        main:
        stp

  - name: whole-variable
    why: The address is used as it is.
    source: "procedure p; var x: integer; begin x := 1; write(x) end; begin p end."
    expect: {output: "1"}
---
version: 1
rule: pascal/local
cases:
  - name: code
    why: The first operand is the difference of the nesting depths.
    source: |
      var x: integer;
      procedure p; var y: integer;
        procedure q; begin x := 1; y := 2 end;
      begin end;
      begin end.
    expect:
      code: |
        ssp 6
        sep 0
        ujp main
        p: ssp 6
        sep 0
        ujp p_body
        q: ssp 5
        sep 2
        ujp q_body
        q_body: lda 2 5
        ldc i 1
        sto i
        lda 1 5
        ldc i 2
        sto i
        retp
        p_body:
        retp
        main:
        stp

  - name: static-scope
    why: A name means the variable of the enclosing block, not the caller's.
    source: |
      var x: integer;
      procedure show; begin write(x) end;
      procedure p; var x: integer; begin x := 2; show; write(x) end;
      begin x := 1; p end.
    expect: {output: "12"}
---
version: 1
rule: pascal/reference
cases:
  - name: code
    why: The parameter's cell is loaded, not addressed.
    source: "procedure p(var x: integer); begin x := 1 end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 6
        sep 2
        ujp p_body
        p_body: lod a 0 5
        ldc i 1
        sto i
        retp
        main:
        stp

  - name: aliases
    why: Two parameters and a global can be one variable.
    source: "var g: integer; procedure p(var x, y: integer); begin x := 1; y := y + 1; write(x, g) end; begin p(g, g) end."
    expect: {output: "22"}
---
version: 1
rule: pascal/with
cases:
  - name: code
    why: The address is kept in a cell after the variables.
    source: "var v: record a, b: integer end; begin with v do b := 1 end."
    expect:
      code: |
        ssp 8
        sep 2
        ujp main
        main: ldc a 5
        str a 0 7
        lod a 0 7
        inc a 1
        ldc i 1
        sto i
        stp

  - name: found-once
    why: Changing the subscript does not change the record, and a field hides a variable.
    source: "var v: array [1..2] of record a: integer end; i, a: integer; begin i := 1; a := 0; with v[i] do begin i := 2; a := 7 end; write(v[1].a, a) end."
    expect: {output: "70"}
---
version: 1
rule: pascal/nil
cases:
  - name: code
    why: It is an address like any other.
    source: "var x: ^integer; begin x := nil end."
    expect:
      code: |
        ssp 6
        sep 2
        ujp main
        main: ldc a 5
        ldc a -1000000000
        sto a
        stp

  - name: load
    why: Nothing can be read through it.
    source: "var p: ^integer; begin p := nil; write(p^) end."
    expect: {trap: bad-address}

  - name: far-component
    why: An offset does not bring it back into the store.
    source: "type t = array [1..60000000] of char; var p: ^t; begin p := nil; p^[60000000] := eol end."
    expect: {trap: bad-address}
---
version: 1
rule: pascal/dispose
cases:
  - name: code
    why: No instruction frees a cell.
    source: "var p: ^char; begin new(p); dispose(p) end."
    expect:
      code: |
        ssp 7
        sep 2
        ujp main
        main: ldc a 5
        ldc i 1
        new
        ldc a 5
        ind a
        str a 0 6
        stp

  - name: leaves-others
    why: Other variables on the heap are untouched.
    source: "var p, q: ^integer; begin new(p); new(q); q^ := 3; dispose(p); new(p); p^ := 4; write(q^) end."
    expect: {output: "3"}
