version: 1
rule: pspp/et-identifier
cases:
  - name: code-for-constants-and-variables
    why: A named constant is pushed with PUSH, and a variable from its cell.
    source: "in/out X; const C = -4; var A; A := C; A := A; A := X."
    input: "0"
    expect:
      output: "0\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 1
        PUSH -4
        POP <FP-1>
        PUSH <FP-1>
        POP <FP-1>
        LOAD R, <FP+2>
        PUSH <R-1>
        POP <FP-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: code-for-var-parameters
    why: The parameter's cell holds the address to load from.
    source: "in/out X; proc P(A; var V); proc Q(B); B := V; A := V; X := 3."
    input: "0"
    expect:
      output: "3\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        q: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        LOAD R, <R+3>
        PUSH <R>
        POP <FP+3>
        LOAD SP, FP
        POP FP
        RET 2
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+3>
        PUSH <R>
        POP <FP+4>
        LOAD SP, FP
        POP FP
        RET 3
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: every-kind
    why: A constant, an outer variable, a value parameter and an outer var parameter.
    source: |
      in/out X, Y;
      const C = 1000;
      proc P(; var V);
        proc Q(A); X := C + X + A + V;
        Q(30);
      P(; Y).
    input: "200 4"
    expect: {output: "1234\n4\n"}
  - name: undeclared
    why: st has no entry.
    source: "in/out X; X := Y."
    expect: {error: "is not declared"}
  - name: procedure
    why: A procedure has no value.
    source: "in/out X; proc P(); X := P; P()."
    expect: {error: "is a procedure"}
---
version: 1
rule: pspp/et-numeral
cases:
  - name: code
    why: A numeral is pushed with LIT.
    source: "in/out X; X := 42."
    input: "0"
    expect:
      output: "42\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 42
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: greatest
    why: A cell has 64 bits.
    source: "in/out X; X := 9223372036854775807."
    input: "0"
    expect: {output: "9223372036854775807\n"}
  - name: too-great
    why: A numeral must fit a cell.
    source: "in/out X; X := 9223372036854775808."
    expect: {error: "a numeral must be from 0 to"}
---
version: 1
rule: pspp/et-negation
cases:
  - name: code
    why: The operand is subtracted from 0.
    source: "in/out X; X := -3."
    input: "0"
    expect:
      output: "-3\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 0
        LIT 3
        SUB
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: binds-tightest
    why: Under floor division, (-7) / 2 is -4 and -(7 / 2) is -3.
    choices: {division: floor}
    source: "in/out X; X := -X / 2."
    input: "7"
    expect: {output: "-4\n"}
  - name: least
    why: The least integer has no negative.
    source: "in/out X; X := -X."
    input: "-9223372036854775808"
    expect: {trap: overflow}
---
version: 1
rule: pspp/et-arithmetic
cases:
  - name: code
    why: Products bind tighter than sums, and both group to the left.
    source: "in/out X; X := 1 + 8 * 3 / 4 - 5."
    input: "0"
    expect:
      output: "2\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LIT 8
        LIT 3
        MULT
        LIT 4
        DIV
        ADD
        LIT 5
        SUB
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: parentheses
    why: 100 - (10 - 3) * 2 is 86.
    source: "in/out X; X := 100 - (10 - X) * 2."
    input: "3"
    expect: {output: "86\n"}
  - name: division-truncates
    why: The quotient is rounded toward zero.
    source: "in/out X; X := X / 2."
    input: "-7"
    expect: {output: "-3\n"}
  - name: zero-divisor
    why: The machine's trap is the program's.
    source: "in/out X; X := 1 / X."
    input: "0"
    expect: {trap: divide-by-zero}
  - name: overflow
    why: The sum does not fit 64 bits.
    source: "in/out X; X := X + 1."
    input: "9223372036854775807"
    expect: {trap: overflow}
  - name: wraps
    why: The low 64 bits are kept.
    choices: {overflow: wrap}
    source: "in/out X; X := X + 1."
    input: "9223372036854775807"
    expect: {output: "-9223372036854775808\n"}
---
version: 1
rule: pspp/et-comparison
cases:
  - name: code
    why: Each relation is made from LESS or EQ, the order of the operands, and NOT.
    source: "in/out X; if 1 < 2 and 1 <= 2 and 1 = 2 and 1 <> 2 and 1 >= 2 and 1 > 2 then X := 3."
    input: "0"
    expect:
      output: "0\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LIT 2
        LESS
        LIT 2
        LIT 1
        LESS
        NOT
        AND
        LIT 1
        LIT 2
        EQ
        AND
        LIT 1
        LIT 2
        EQ
        NOT
        AND
        LIT 1
        LIT 2
        LESS
        NOT
        AND
        LIT 2
        LIT 1
        LESS
        AND
        JPFALSE end
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        end:
        LOAD SP, FP
        POP FP
        RET 1
  - name: less
    why: After the leading 9 there is one digit for each relation.
    source: |
      in/out A, B, X;
      X := X * 10; if A < B then X := X + 1;
      X := X * 10; if A <= B then X := X + 1;
      X := X * 10; if A = B then X := X + 1;
      X := X * 10; if A <> B then X := X + 1;
      X := X * 10; if A >= B then X := X + 1;
      X := X * 10; if A > B then X := X + 1.
    input: "-1 2 9"
    expect: {output: "-1\n2\n9110100\n"}
  - name: equal
    why: After the leading 9 there is one digit for each relation.
    source: |
      in/out A, B, X;
      X := X * 10; if A < B then X := X + 1;
      X := X * 10; if A <= B then X := X + 1;
      X := X * 10; if A = B then X := X + 1;
      X := X * 10; if A <> B then X := X + 1;
      X := X * 10; if A >= B then X := X + 1;
      X := X * 10; if A > B then X := X + 1.
    input: "2 2 9"
    expect: {output: "2\n2\n9011010\n"}
  - name: greater
    why: After the leading 9 there is one digit for each relation.
    source: |
      in/out A, B, X;
      X := X * 10; if A < B then X := X + 1;
      X := X * 10; if A <= B then X := X + 1;
      X := X * 10; if A = B then X := X + 1;
      X := X * 10; if A <> B then X := X + 1;
      X := X * 10; if A >= B then X := X + 1;
      X := X * 10; if A > B then X := X + 1.
    input: "3 2 9"
    expect: {output: "3\n2\n9000111\n"}
  - name: right-operand-first
    why: The operands of > change places, so the right one traps first.
    source: "in/out X; if 1 / X > 9223372036854775807 + 1 then X := 1."
    input: "0"
    expect: {trap: overflow}
  - name: not-a-value
    why: A truth value is no integer.
    source: "in/out X; X := (1 < 2)."
    expect: {error: "found a condition"}
---
version: 1
rule: pspp/et-not
cases:
  - name: code
    why: NOT follows the whole comparison.
    source: "in/out X; if not 2 < 1 then X := 3."
    input: "0"
    expect:
      output: "3\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 2
        LIT 1
        LESS
        NOT
        JPFALSE end
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        end:
        LOAD SP, FP
        POP FP
        RET 1
  - name: binds-tighter-than-and
    why: (not false) and false is false, where not (false and false) is true.
    source: "in/out X; if not X = 1 and X = 2 then X := 7."
    input: "5"
    expect: {output: "5\n"}
  - name: not-a-condition
    why: An integer is no truth value.
    source: "in/out X; if not X then X := 1."
    expect: {error: "expected a condition"}
---
version: 1
rule: pspp/et-logic
cases:
  - name: code
    why: and binds tighter than or.
    source: "in/out X; if 1 = 1 or 2 = 3 and 4 = 5 then X := 6."
    input: "0"
    expect:
      output: "6\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LIT 1
        EQ
        LIT 2
        LIT 3
        EQ
        LIT 4
        LIT 5
        EQ
        AND
        OR
        JPFALSE end
        LIT 6
        LOAD R, <FP+2>
        POP <R-1>
        end:
        LOAD SP, FP
        POP FP
        RET 1
  - name: and
    why: After the leading 9 there is one digit for each row of the truth table.
    source: |
      in/out X;
      X := X * 10; if 0 = 1 and 0 = 1 then X := X + 1;
      X := X * 10; if 0 = 1 and 1 = 1 then X := X + 1;
      X := X * 10; if 1 = 1 and 0 = 1 then X := X + 1;
      X := X * 10; if 1 = 1 and 1 = 1 then X := X + 1.
    input: "9"
    expect: {output: "90001\n"}
  - name: or
    why: After the leading 9 there is one digit for each row of the truth table.
    source: |
      in/out X;
      X := X * 10; if 0 = 1 or 0 = 1 then X := X + 1;
      X := X * 10; if 0 = 1 or 1 = 1 then X := X + 1;
      X := X * 10; if 1 = 1 or 0 = 1 then X := X + 1;
      X := X * 10; if 1 = 1 or 1 = 1 then X := X + 1.
    input: "9"
    expect: {output: "90111\n"}
  - name: no-short-circuit
    why: The right operand is evaluated even when the left decides.
    source: "in/out X; if X = 0 or 1 / X = 1 then X := 1."
    input: "0"
    expect: {trap: divide-by-zero}
