version: 1
rule: pascal/assignment
cases:
  - name: code
    why: The address comes before the value.
    source: "var x: integer; begin x := 7 end."
    expect:
      store: {5: i 7}
      code: |
        ssp 6
        sep 2
        ujp main
        main: ldc a 5
        ldc i 7
        sto i
        stp

  - name: target-first
    why: The subscript is evaluated before the call changes it.
    source: |
      var a: array [1..2] of integer; i: integer;
      function f: integer; begin i := 2; f := 9 end;
      begin a[2] := 0; i := 1; a[i] := f; write(a[1], a[2]) end.
    expect: {output: "90"}
---
version: 1
rule: pascal/if-else
cases:
  - name: code
    why: The first branch jumps over the second.
    source: "begin if true then write(1) else write(2) end."
    expect:
      output: "1"
      code: |
        ssp 5
        sep 1
        ujp main
        main: ldc b t
        fjp l1
        ldc i 1
        out i
        ujp l2
        l1: ldc i 2
        out i
        l2:
        stp

  - name: dangling-else
    why: An `else` belongs to the nearest `if`.
    source: "begin if true then if false then write(1) else write(2) end."
    expect: {output: "2"}
---
version: 1
rule: pascal/if
cases:
  - name: code
    why: A false condition jumps past the statement.
    source: "begin if false then write(1) end."
    expect:
      code: |
        ssp 5
        sep 1
        ujp main
        main: ldc b f
        fjp l
        ldc i 1
        out i
        l:
        stp

  - name: both-ways
    why: What follows runs either way.
    source: "begin if 1 < 2 then write(1); if 2 < 1 then write(2); write(3) end."
    expect: {output: "13"}
---
version: 1
rule: pascal/while
cases:
  - name: code
    why: The test stands before the body.
    source: "begin while false do write(1) end."
    expect:
      code: |
        ssp 5
        sep 1
        ujp main
        main: l1: ldc b f
        fjp l2
        ldc i 1
        out i
        ujp l1
        l2:
        stp

  - name: counts-down
    why: The condition is evaluated anew for each round.
    source: "var n: integer; begin n := 3; while n > 0 do begin write(n); n := n - 1 end end."
    expect: {output: "321"}
---
version: 1
rule: pascal/repeat
cases:
  - name: code
    why: The test stands after the body, and jumps back when false.
    source: "begin repeat write(1) until true end."
    expect:
      output: "1"
      code: |
        ssp 5
        sep 1
        ujp main
        main: l: ldc i 1
        out i
        ldc b t
        fjp l
        stp

  - name: until-true
    why: It ends when the condition holds.
    source: "var n: integer; begin n := 0; repeat n := n + 1; write(n) until n = 3 end."
    expect: {output: "123"}
---
version: 1
rule: pascal/sequence
cases:
  - name: code
    why: Nothing stands between two statements, and an empty one has no code.
    source: "begin write(1);; begin write(2) end; end."
    expect:
      output: "12"
      code: |
        ssp 5
        sep 1
        ujp main
        main: ldc i 1
        out i
        ldc i 2
        out i
        stp

  - name: stops-at-a-trap
    why: What precedes a trap has happened, and what follows has not.
    source: "begin write(1); write(1 div 0); write(3) end."
    expect: {output: "1", trap: divide-by-zero}
---
version: 1
rule: pascal/for
cases:
  - name: code
    why: The limit waits in the cell after the variables.
    source: "var i: integer; begin for i := 1 to 2 do write(0) end."
    expect:
      output: "00"
      code: |
        ssp 7
        sep 3
        ujp main
        main: ldc a 5
        ldc i 1
        ldc i 2
        str i 0 6
        sto i
        ldc a 5
        ind i
        lod i 0 6
        leq i
        fjp l2
        l1: ldc i 0
        out i
        ldc a 5
        ind i
        lod i 0 6
        les i
        fjp l2
        ldc a 5
        ldc a 5
        ind i
        inc i 1
        sto i
        ujp l1
        l2:
        stp

  - name: up-to-maxint
    why: There is no step after the last round.
    source: "var i: integer; begin for i := maxint - 1 to maxint do write(i mod 10) end."
    expect: {output: "67"}

  - name: limit-once
    why: The body cannot move the limit.
    source: "var i, n: integer; begin n := 3; for i := 1 to n do begin n := 1; write(i) end end."
    expect: {output: "123"}

  - name: limit-before-start
    why: The limit sees the old value of the control variable.
    source: "var i: integer; begin i := 3; for i := 1 to i do write(i) end."
    expect: {output: "123"}

  - name: other-types
    why: Characters and booleans count too, and an empty range runs nothing.
    source: "var c: char; b: boolean; begin for c := 'c' downto 'a' do write(c); for b := false to true do write(b); for c := 'b' to 'a' do write(c) end."
    expect: {output: "cbaFALSETRUE"}

  - name: control-is-protected
    why: A changed control variable could miss the limit.
    source: "var i: integer; begin for i := 1 to 2 do i := 5 end."
    expect: {error: "cannot be changed"}
---
version: 1
rule: pascal/case
cases:
  - name: code
    why: The table is in reverse order, and `ixj` names its last entry.
    source: "begin case 4 of 3, 5: write(1); 4: write(2) end end."
    expect:
      output: "2"
      code: |
        ssp 5
        sep 1
        ujp main
        main: ldc i 4
        chk 3 5
        dec i 3
        neg i
        ixj q
        l3: ldc i 1
        out i
        ujp l
        l4: ldc i 2
        out i
        ujp l
        ujp l3
        ujp l4
        q: ujp l3
        l:
        stp

  - name: each-arm
    why: Every label leads to its own arm.
    source: "var i: integer; begin for i := -1 to 2 do case i of 2: write('c'); -1: write('a'); 0, 1: write('b') end end."
    expect: {output: "abbc"}

  - name: gap
    why: A value between two labels has no arm.
    source: "begin case 2 of 1: write(1); 3: write(3) end end."
    expect: {trap: out-of-range}

  - name: outside
    why: A value beyond the labels must not jump past the table.
    source: "begin case 'z' of 'a': write(1) end end."
    expect: {trap: out-of-range}
---
version: 1
rule: pascal/case-search
cases:
  - name: code
    why: Labels this far apart get no table.
    source: "begin case 1000 of 1: write(1); 1000: write(2) end end."
    expect:
      output: "2"
      code: |
        ssp 6
        sep 2
        ujp main
        main: ldc i 1000
        str i 0 5
        lod i 0 5
        ldc i 1
        neq i
        fjp l1
        lod i 0 5
        ldc i 1000
        neq i
        fjp l2
        lod i 0 5
        chk 1 0
        ujp l
        l1: ldc i 1
        out i
        ujp l
        l2: ldc i 2
        out i
        ujp l
        l:
        stp

  - name: otherwise
    why: The last part takes every value without a label.
    source: "var i: integer; begin for i := 0 to 4 do case i of 1..2: write('a'); 4: write('b') otherwise write('-') end end."
    expect: {output: "-aa-b"}

  - name: no-label
    why: Without such a part, the value traps.
    source: "begin case 2 of 1: write(1); 1000: write(2) end end."
    expect: {trap: out-of-range}
