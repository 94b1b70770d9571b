version: 1
rule: pascal/errata/index-type
cases:
  - name: real-subscript
    why: The code that the rows yield for a real subscript cannot run.
    source: "var c: array [1..2] of integer; begin c[1.0] := 7 end."
    expect: {error: "expected `integer`, found `real`"}
    literal:
      code: |
        ssp 7
        sep 2
        ujp main
        main: ldc a 5
        ldc r 1.0
        chk 1 2
        ixa 1
        dec a 1
        ldc i 7
        sto i
        stp
      expect: {trap: type-mismatch}
---
version: 1
rule: pascal/errata/descriptor-address
cases:
  - name: any-component
    why: "`dpl i` meets an address."
    source: "type t = array [1..3] of integer; var x: t; procedure p(var b: array [u..o: integer] of integer); begin b[1] := 7 end; begin p(x); write(x[1]) end."
    expect: {output: "7"}
    literal:
      expect: {trap: type-mismatch}
---
version: 1
rule: pascal/errata/body-label
cases:
  - name: local-variable
    why: Without `ssp`, the operand 1 is pushed into the cell of x.
    source: "procedure p; var x: integer; begin x := 7; write(1 + x) end; begin p end."
    expect: {output: "8"}
    literal:
      expect: {output: "2"}
---
version: 1
rule: pascal/errata/heap-start
cases:
  - name: first-sep
    why: EP cannot lie below an NP of 0.
    source: "begin write(1) end."
    expect: {output: "1"}
    literal:
      expect: {trap: store-overflow}
---
version: 1
rule: pascal/errata/return
cases:
  - name: set-twice
    why: The second assignment is the one that counts.
    source: "function f: integer; begin f := 1; f := 2 end; begin write(f) end."
    expect: {output: "2"}
    literal:
      expect: {output: "1"}
