version: 1
rule: pascal/conversion
cases:
  - name: code
    why: Only `chr` can be given a number that has no value.
    source: "var x: char; begin x := chr(ord('a') + trunc(1.5)) end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc c 'a'
        conv c i
        ldc r 1.5
        conv r i
        add i
        chk 0 255
        conv i c
        sto c
        stp

  - name: values
    why: "`trunc` goes toward zero, and `ord` counts from 0."
    source: "begin write(trunc(-2.7), ord(true), ord('A'), chr(66)) end."
    expect: {output: "-2165B"}

  - name: no-such-character
    why: "`conv` alone would keep the low byte."
    source: "begin write(chr(321)) end."
    expect: {trap: out-of-range}
---
version: 1
rule: pascal/abs
cases:
  - name: code
    why: The operand is evaluated once.
    source: "var x: integer; begin x := abs(4) end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        ldc i 4
        dpl i
        ldc i 0
        les i
        fjp l
        neg i
        l:
        sto i
        stp

  - name: both-signs
    why: Only a negative number changes.
    source: "begin write(abs(-4), abs(4), abs(-0.5)) end."
    expect: {output: "440.5"}
---
version: 1
rule: pascal/sqr
cases:
  - name: code
    why: The operand is copied, not evaluated again.
    source: "var x: real; begin x := sqr(1.5) end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc r 1.5
        dpl r
        mul r
        sto r
        stp

  - name: evaluates-once
    why: A side effect of the operand happens once.
    source: "function f: integer; begin write('f'); f := -3 end; begin write(sqr(f)) end."
    expect: {output: "f9"}
---
version: 1
rule: pascal/sqrt
cases:
  - name: code
    why: The routine follows `stp`, and leaves its estimate in the cell of the result.
    source: "begin write(sqrt(2.25)) end."
    expect:
      output: "1.5"
      code: |
        ssp 5
        sep 6
        ujp main
        main: mst 0
        ldc r 2.25
        cup 1 sqrt
        out r
        stp
        sqrt: ssp 7
        sep 3
        lod r 0 5
        ldc r 0.0
        les r
        fjp l1
        ldc i 0
        chk 1 0
        l1: lod r 0 5
        str r 0 0
        lod r 0 5
        ldc r 0.0
        grt r
        fjp l3
        lod r 0 5
        ldc r 1.0
        add r
        str r 0 0
        l2: lod r 0 0
        lod r 0 5
        lod r 0 0
        div r
        add r
        ldc r 2.0
        div r
        dpl r
        str r 0 6
        lod r 0 0
        les r
        fjp l3
        lod r 0 6
        str r 0 0
        ujp l2
        l3: retf

  - name: whole-roots
    why: A square has its root exactly, which a test for primes relies on.
    source: "var n: integer; begin for n := 0 to 300 do if sqrt(sqr(n)) <> n then write(n); write(sqrt(2):0:9, ' ', sqrt(1e300), ' ', sqrt(1e-300)) end."
    expect: {output: "1.414213562 1e+150 1e-150"}

  - name: negative
    why: There is no such real.
    source: "begin write(sqrt(-1)) end."
    expect: {trap: out-of-range}
---
version: 1
rule: pascal/odd
cases:
  - name: code
    why: It needs no `mod`.
    source: "var x: boolean; begin x := odd(7) end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        ldc i 7
        dpl i
        ldc i 2
        div i
        ldc i 2
        mul i
        neq i
        sto b
        stp

  - name: negative
    why: A negative number can be odd too.
    source: "begin write(odd(-3), odd(-4), odd(maxint)) end."
    expect: {output: "TRUEFALSETRUE"}
---
version: 1
rule: pascal/neighbour
cases:
  - name: code
    why: A character is stepped as its number, and checked. An integer is only stepped.
    source: "var x: char; n: integer; begin x := succ('a'); n := pred(1) end."
    expect:
      code: |
        ssp 7
        sep 2
        ujp main
        main: ldc a 5
        ldc c 'a'
        conv c i
        inc i 1
        chk 0 255
        conv i c
        sto c
        ldc a 6
        ldc i 1
        dec i 1
        sto i
        stp

  - name: past-the-last
    why: The last value of an enumeration has no successor.
    source: "type t = (a, b); begin write(ord(succ(a)), pred(true)); write(ord(succ(b))) end."
    expect: {output: "1FALSE", trap: out-of-range}
---
version: 1
rule: pascal/round
cases:
  - name: code
    why: A half is added with the sign of the number.
    source: "var x: integer; begin x := round(2.5) end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        ldc r 2.5
        dpl r
        ldc r 0.0
        les r
        fjp up
        ldc r 0.5
        sub r
        ujp l
        up: ldc r 0.5
        add r
        l: conv r i
        sto i
        stp

  - name: halves
    why: A half goes away from zero, as the standard has it.
    source: "begin write(round(2.5), round(-2.5), round(-2.4)) end."
    expect: {output: "3-3-2"}
