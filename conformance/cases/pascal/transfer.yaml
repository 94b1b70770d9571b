version: 1
rule: pascal/read
cases:
  - name: code
    why: A number is read by `in`, and a character by `get`.
    source: "var n: integer; c: char; begin read(n, c) end."
    input: "1 "
    expect:
      code: |
        ssp 7
        sep 2
        ujp main
        main: ldc a 5
        in i
        sto i
        ldc a 6
        get 1
        conv i c
        sto c
        stp

  - name: blanks
    why: A number skips white space, and a character does not.
    source: "var x: real; c, d: char; begin read(x, c, d); write(x, c, '|', d) end."
    input: " \n-1.5e2 z"
    expect: {output: "-150 |z"}

  - name: past-the-end
    why: There is no character after the last.
    source: "var c: char; begin read(c, c) end."
    input: "a"
    expect: {trap: end-of-input}

  - name: no-number
    why: A letter starts no integer.
    source: "var n: integer; begin read(n) end."
    input: "x"
    expect: {trap: bad-input}

  - name: without-get
    why: A machine without `get` has only `in c`, and cannot skip a line.
    dialect: antwerp
    source: "var c: char; begin readln(c) end."
    input: "x"
    expect:
      code: |
        ssp 6
        sep 2
        ujp main
        main: ldc a 5
        in c
        sto c
        stp
---
version: 1
rule: pascal/readln
cases:
  - name: code
    why: It looks before it takes, so the end of the input does not trap.
    source: "begin readln end."
    expect:
      code: |
        ssp 5
        sep 2
        ujp main
        main: l1: get 0
        ldc i 0
        geq i
        fjp l2
        get 1
        ldc i 10
        equ i
        fjp l1
        l2:
        stp

  - name: skips-the-rest
    why: The rest of the line is dropped, however it ends.
    source: "var a, b: integer; c: char; begin readln(a); readln(b); read(c); write(a, b, c) end."
    input: "1 2\r\n3 and so on\nx"
    expect: {output: "13x"}
---
version: 1
rule: pascal/eof
cases:
  - name: code
    why: Only the end has a negative code.
    source: "var x: boolean; begin x := eof end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        get 0
        ldc i 0
        les i
        sto b
        stp

  - name: after-the-last
    why: White space is input too.
    source: "var c: char; begin write(eof); read(c); write(eof) end."
    input: "\n"
    expect: {output: "FALSETRUE"}

  - name: without-get
    why: No other instruction can look ahead.
    dialect: antwerp
    source: "begin write(eof) end."
    expect: {error: "`eof` and `eoln` are not supported"}
---
version: 1
rule: pascal/eoln
cases:
  - name: code
    why: The end of the input ends a line too.
    source: "var x: boolean; begin x := eoln end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        get 0
        ldc i 10
        equ i
        get 0
        ldc i 0
        les i
        or
        sto b
        stp

  - name: line-lengths
    why: Lines may be empty, end in CR LF, or not end at all.
    source: "var c: char; n: integer; begin while not eof do begin n := 0; while not eoln do begin read(c); n := n + 1 end; readln; write(n) end end."
    input: "a b\r\n\nc"
    expect: {output: "301"}
---
version: 1
rule: pascal/write
cases:
  - name: code
    why: Each item is printed before the next is evaluated.
    source: "begin write(1, 0.5, 'c') end."
    expect:
      output: "10.5c"
      code: |
        ssp 5
        sep 1
        ujp main
        main: ldc i 1
        out i
        ldc r 0.5
        out r
        ldc c 'c'
        out c
        stp

  - name: no-padding
    why: Nothing stands between the items, and a real has six digits.
    source: "begin write(-12, 1 / 3) end."
    expect: {output: "-120.333333"}
---
version: 1
rule: pascal/write-text
cases:
  - name: code
    why: The padding comes first, from the library after `stp`.
    source: "begin write('ab':3) end."
    expect:
      output: " ab"
      code: |
        ssp 5
        sep 7
        ujp main
        main: mst 0
        ldc i 3
        ldc i 2
        cup 2 pad
        ldc c 'a'
        out c
        ldc c 'b'
        out c
        stp
        pad: ssp 7
        sep 2
        w: lod i 0 5
        lod i 0 6
        grt i
        fjp e
        ldc c 32
        out c
        lod i 0 5
        dec i 1
        str i 0 5
        ujp w
        e: retp

  - name: narrow-and-empty
    why: A narrow field cuts nothing, and an empty string is only padding.
    source: "begin write('it''s':2, '':2, 'ok') end."
    expect: {output: "it's  ok"}
---
version: 1
rule: pascal/write-field
cases:
  - name: code
    why: The value and the width are the arguments of a routine.
    source: "begin write('a':2) end."
    expect:
      output: " a"
      code: |
        ssp 5
        sep 7
        ujp main
        main: mst 0
        ldc c 'a'
        ldc i 2
        cup 2 char
        stp
        char: ssp 7
        sep 7
        mst 0
        lod i 0 6
        ldc i 1
        cup 2 pad
        lod c 0 5
        out c
        retp
        pad: ssp 7
        sep 2
        w: lod i 0 5
        lod i 0 6
        grt i
        fjp e
        ldc c 32
        out c
        lod i 0 5
        dec i 1
        str i 0 5
        ujp w
        e: retp

  - name: integers
    why: The sign counts, and so does each digit of the least integer.
    source: "begin write(0:2, 9:2, 10:3, -9:3, -10:4, -100:5, 123:-1, -maxint - 1:12) end."
    expect: {output: " 0 9 10 -9 -10 -100123 -2147483648"}

  - name: booleans-and-strings
    why: A boolean is a word in capitals.
    source: "var s: packed array [1..2] of char; begin s := 'hi'; write(true:5, false:5, s:3, s) end."
    expect: {output: " TRUEFALSE hihi"}

  - name: fixed-point
    why: A half goes away from zero, and rounding can add a digit.
    source: "begin write(2.25:4:1, -2.5:3:0, 9.96:5:1, -0.001:6:2, 1e15:19:1) end."
    expect: {output: " 2.3 -3 10.0 -0.00 1000000000000000.0"}

  - name: floating-point
    why: The width decides the decimals, and rounding can raise the exponent.
    source: "begin write(150.0:10, -0.25:1, 9.999:10, 0.0:9) end."
    expect: {output: " 1.50E+002-2.5E-001 1.00E+001 0.0E+000"}
---
version: 1
rule: pascal/writeln
cases:
  - name: code
    why: The newline follows the items.
    source: "begin writeln(1) end."
    expect:
      output: "1\n"
      code: |
        ssp 5
        sep 1
        ujp main
        main: ldc i 1
        out i
        ldc c 10
        out c
        stp

  - name: alone
    why: It needs no items, and may name the standard file.
    source: "begin writeln; writeln(output); writeln(output, 1) end."
    expect: {output: "\n\n1\n"}
