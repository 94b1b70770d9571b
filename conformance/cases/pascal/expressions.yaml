version: 1
rule: pascal/equal
cases:
  - name: code
    why: The type letter is that of the operands, not of the result.
    source: "var x: boolean; begin x := 'a' = 'b' end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc c 'a'
        ldc c 'b'
        equ c
        sto b
        stp

  - name: every-type
    why: Each type has its own equality, and an integer beside a real is converted.
    source: "var p: ^char; begin p := nil; write(1 = 1, 1 = 1.5, true = false, p = nil) end."
    expect: {output: "TRUEFALSEFALSETRUE"}
---
version: 1
rule: pascal/unequal
cases:
  - name: code
    why: Both operands come before the comparison.
    source: "var x: boolean; begin x := 1 <> 2 end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc i 1
        ldc i 2
        neq i
        sto b
        stp

  - name: fresh-pointers
    why: Two variables from `new` lie apart.
    source: "var p, q: ^char; begin new(p); new(q); write(p <> q, p <> p) end."
    expect: {output: "TRUEFALSE"}
---
version: 1
rule: pascal/order
cases:
  - name: code
    why: Each relation has its instruction, and the left operand is pushed first.
    source: "var x: boolean; begin x := (1 < 2) <= (3 > 4); x := 0.5 >= 1.5 end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        ldc i 1
        ldc i 2
        les i
        ldc i 3
        ldc i 4
        grt i
        leq b
        sto b
        ldc a 5
        ldc r 0.5
        ldc r 1.5
        geq r
        sto b
        stp

  - name: at-equality
    why: Only the relations that are not strict hold between equal values.
    source: "begin write(2 < 2, 2 <= 2, 2 > 2, 2 >= 2, false < true) end."
    expect: {output: "FALSETRUEFALSETRUETRUE"}
---
version: 1
rule: pascal/connective
cases:
  - name: code
    why: "`and` binds more tightly than `or`."
    source: "var x: boolean; begin x := true or true and false end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        ldc b t
        ldc b t
        ldc b f
        and
        or
        sto b
        stp

  - name: no-short-circuit
    why: The right operand is evaluated even where the left one decides.
    source: "begin write(false and (1 div 0 = 0)) end."
    expect: {trap: divide-by-zero}

  - name: truth-table
    why: "`and` needs both operands, and `or` either."
    source: "begin write(true and false, true and true, false or true, false or false) end."
    expect: {output: "FALSETRUETRUEFALSE"}
---
version: 1
rule: pascal/not
cases:
  - name: code
    why: "`not` takes only the factor after it."
    source: "var x: boolean; begin x := not true and false end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc b t
        not
        ldc b f
        and
        sto b
        stp

  - name: both-values
    why: It exchanges the two truth values.
    source: "begin write(not true, not not true) end."
    expect: {output: "FALSETRUE"}
---
version: 1
rule: pascal/add
cases:
  - name: code
    why: The operands are pushed from left to right.
    source: "var x: integer; begin x := 1 + 2 end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc i 1
        ldc i 2
        add i
        sto i
        stp

  - name: overflows
    why: The sum has no room in an integer.
    source: "begin write(1.5 + 2, maxint + 1) end."
    expect: {output: "3.5", trap: overflow}

  - name: wraps
    why: The language follows the machine in the choice of overflow.
    choices: {overflow: wrap, int-bits: 16}
    source: "begin write(maxint + 1) end."
    expect: {output: "-32768"}
---
version: 1
rule: pascal/subtract
cases:
  - name: code
    why: Subtraction groups to the left.
    source: "var x: integer; begin x := 9 - 2 - 3 end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc i 9
        ldc i 2
        sub i
        ldc i 3
        sub i
        sto i
        stp

  - name: left-to-right
    why: The right operand is taken from the left.
    source: "begin write(9 - 2 - 3, ' ', 0.5 - 2) end."
    expect: {output: "4 -1.5"}
---
version: 1
rule: pascal/multiply
cases:
  - name: code
    why: The product is formed first.
    source: "var x: real; begin x := 1.5 + 2.5 * 3.5 end."
    expect:
      code: |
        ssp 6
        sep 4
        ujp main
        main: ldc a 5
        ldc r 1.5
        ldc r 2.5
        ldc r 3.5
        mul r
        add r
        sto r
        stp

  - name: before-sum
    why: "`*` binds more tightly than `+`."
    source: "begin write(2 + 3 * 4) end."
    expect: {output: "14"}
---
version: 1
rule: pascal/divide
cases:
  - name: code
    why: "`div` divides integers, and `/` makes reals of them first."
    source: "var x: real; begin x := 7 div 2 / 4 end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc i 7
        ldc i 2
        div i
        conv i r
        ldc i 4
        conv i r
        div r
        sto r
        stp

  - name: truncates
    why: The quotient of integers goes toward zero.
    source: "begin write((-7) div 2, ' ', 7 / 2) end."
    expect: {output: "-3 3.5"}

  - name: floors
    why: The language follows the machine in the choice of division.
    choices: {division: floor}
    source: "begin write((-7) div 2, ' ', (-7) mod 2) end."
    expect: {output: "-4 1"}

  - name: by-zero
    why: A real divisor of zero traps too.
    source: "begin write(1 / 0) end."
    expect: {trap: divide-by-zero}
---
version: 1
rule: pascal/modulo
cases:
  - name: code
    why: One instruction does it.
    source: "var x: integer; begin x := 7 mod 2 end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc i 7
        ldc i 2
        mod i
        sto i
        stp

  - name: sign-of-dividend
    why: The remainder goes with a quotient that truncates.
    source: "begin write((-7) mod 2, ' ', 7 mod (-2)) end."
    expect: {output: "-1 1"}

  - name: without-the-instruction
    why: A machine without `mod` gets the same value from `div`.
    dialect: antwerp
    source: "begin write(17 mod 5) end."
    expect:
      output: "2"
      code: |
        ssp 7
        sep 3
        ujp main
        main: ldc i 17
        ldc i 5
        str i 0 6
        dpl i
        str i 0 5
        lod i 0 5
        lod i 0 6
        div i
        lod i 0 6
        mul i
        sub i
        out i
        stp
---
version: 1
rule: pascal/negate
cases:
  - name: code
    why: A leading sign applies to the whole term.
    source: "var x: integer; begin x := -2 * 3 end."
    expect:
      code: |
        ssp 6
        sep 3
        ujp main
        main: ldc a 5
        ldc i 2
        ldc i 3
        mul i
        neg i
        sto i
        stp

  - name: least-integer
    why: The least integer has no negation.
    source: "begin write(-(-1.5), -(-maxint - 1)) end."
    expect: {output: "1.5", trap: overflow}
---
version: 1
rule: pascal/variable
cases:
  - name: code
    why: The value is loaded through the address.
    source: "var x, y: char; begin y := 'k'; x := y end."
    expect:
      code: |
        ssp 7
        sep 2
        ujp main
        main: ldc a 6
        ldc c 'k'
        sto c
        ldc a 5
        ldc a 6
        ind c
        sto c
        stp

  - name: latest-value
    why: A load sees the last store.
    source: "var x: integer; begin x := 1; x := x + x; write(x) end."
    expect: {output: "2"}

  - name: never-set
    why: A cell that nothing has written cannot be loaded with a type.
    source: "var x: integer; begin write(x) end."
    expect: {trap: undefined-value}
---
version: 1
rule: pascal/constant
cases:
  - name: code
    why: A named constant is its value, and a value of an enumeration is its number.
    source: "const low = -3; var x: (red, white, blue); y: integer; begin x := blue; y := low end."
    expect:
      code: |
        ssp 7
        sep 2
        ujp main
        main: ldc a 5
        ldc i 2
        sto i
        ldc a 6
        ldc i -3
        sto i
        stp

  - name: each-type
    why: Each constant keeps its type.
    source: "const n = 2 * 3 - 1; half = 0.5; quote = ''''; begin write(n, quote, half, quote, maxint) end."
    expect: {output: "5'0.5'2147483647"}
