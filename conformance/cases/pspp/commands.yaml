version: 1
rule: pspp/ct-assign
cases:
  - name: code-for-variables
    why: A local variable is reached from FP, and any other through R.
    source: "in/out X; var A; A := 1; X := 2."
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
        SUB SP, 1
        LIT 1
        POP <FP-1>
        LIT 2
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: code-for-var-parameters
    why: The parameter's cell holds the address to store at.
    source: "in/out X; proc P(; var V); proc Q(); V := 2; V := 1; X := 3."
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
        LIT 2
        LOAD R, <FP+2>
        LOAD R, <R+3>
        POP <R>
        LOAD SP, FP
        POP FP
        RET 1
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LOAD R, <FP+3>
        POP <R>
        LOAD SP, FP
        POP FP
        RET 2
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: value-parameter-is-a-copy
    why: Assigning to a value parameter leaves the argument alone.
    source: "in/out X; proc P(A); A := 7; P(X)."
    input: "5"
    expect: {output: "5\n"}
  - name: outer-var-parameter
    why: An inner procedure stores through the var parameter of the one around it.
    source: "in/out X; proc P(; var V); proc Q(); V := 7; Q(); P(; X)."
    input: "5"
    expect: {output: "7\n"}
  - name: constant
    why: The row has no case for a constant.
    source: "in/out X; const C = 1; C := 2."
    expect: {error: "is a constant"}
---
version: 1
rule: pspp/ct-call
cases:
  - name: code
    why: Values, addresses and the static link are pushed in that order.
    source: "in/out X; var E; proc P(A, B; var V); A := B; P(1, 2; E)."
    input: "0"
    expect:
      output: "0\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH <FP+4>
        POP <FP+5>
        LOAD SP, FP
        POP FP
        RET 4
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 1
        LIT 2
        PUSH FP-1
        PUSH FP
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
  - name: code-for-an-outer-procedure
    why: The static link is the frame of the block that declares the callee.
    source: "in/out X; proc P(); proc Q(); P(); Q(); X := 1."
    input: "0"
    expect:
      output: "1\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        q: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        LOAD R, <R+2>
        PUSH R
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH FP
        CALL q
        LOAD SP, FP
        POP FP
        RET 1
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: link-to-the-right-activation
    why: An inner procedure sees the activation that called it, not the latest.
    source: |
      in/out X;
      proc P(N);
        proc Digit(); X := X * 10 + N;
        if 0 < N then (Digit(); P(N - 1); Digit());
      P(3).
    input: "0"
    expect: {output: "321123\n"}
  - name: values-left-to-right
    why: The first argument that traps decides.
    source: "in/out X; proc P(A, B); X := 1; P(1 / X, 9223372036854775807 + 1)."
    input: "0"
    expect: {trap: divide-by-zero}
  - name: variable
    why: Only a procedure can be called.
    source: "in/out X; X(1)."
    expect: {error: "is a variable"}
  - name: too-many-variables
    why: Var arguments are counted apart from values.
    source: "in/out X; proc P(A); X := A; P(; X)."
    expect: {error: "takes 1 value and 0 var"}
---
version: 1
rule: pspp/ct-pass-var
cases:
  - name: code
    why: The address is pushed, and no cell is read.
    source: "in/out X; var E; proc P(; var V, W); V := 1; P(; E, X)."
    input: "0"
    expect:
      output: "0\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LOAD R, <FP+4>
        POP <R>
        LOAD SP, FP
        POP FP
        RET 3
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 1
        PUSH FP-1
        LOAD R, <FP+2>
        PUSH R-1
        PUSH FP
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
  - name: aliases
    why: Two var parameters and the variable itself are one cell.
    source: "in/out X; proc P(; var V, W); (V := V + 1; W := W * 10; X := X + V); P(; X, X)."
    input: "1"
    expect: {output: "40\n"}
  - name: unset-variable
    why: Passing a variable does not read it.
    source: "in/out X; var E; proc P(; var V); V := 7; P(; E); X := E."
    input: "0"
    expect: {output: "7\n"}
  - name: value-parameter
    why: A value parameter is a variable like any other.
    source: "in/out X; proc Q(; var V); V := V + 1; proc P(A); (Q(; A); X := X * A); P(X)."
    input: "5"
    expect: {output: "30\n"}
  - name: constant
    why: A constant has no address.
    source: "in/out X; const C = 1; proc P(; var V); V := 2; P(; C)."
    expect: {error: "is a constant"}
---
version: 1
rule: pspp/ct-pass-vpar
cases:
  - name: code
    why: The parameter's cell is pushed, from this frame or from an outer one.
    source: "in/out X; proc P(; var V); proc Q(); P(; V); P(; V); X := 1."
    input: "0"
    expect:
      output: "1\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        q: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        PUSH <R+3>
        LOAD R, <FP+2>
        LOAD R, <R+2>
        PUSH R
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH <FP+3>
        LOAD R, <FP+2>
        PUSH R
        CALL p
        LOAD SP, FP
        POP FP
        RET 2
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: down-a-recursion
    why: However often it is passed on, the address is the first caller's variable.
    source: "in/out X; proc P(N; var V); if 0 < N then (V := V + N; P(N - 1; V)); P(4; X)."
    input: "100"
    expect: {output: "110\n"}
---
version: 1
rule: pspp/ct-sequence
cases:
  - name: code
    why: Parentheses leave no trace in the code.
    source: "in/out X; var A; A := 1; (A := 2; A := 3)."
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
        LIT 1
        POP <FP-1>
        LIT 2
        POP <FP-1>
        LIT 3
        POP <FP-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: in-order
    why: Each command sees what the one before it did.
    source: "in/out X; X := X + 1; X := X * 2; X := X - 3."
    input: "5"
    expect: {output: "9\n"}
---
version: 1
rule: pspp/ct-if
cases:
  - name: code
    why: Without an else there is no JMP.
    source: "in/out X; if 1 < 2 then X := 3."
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
        LIT 1
        LIT 2
        LESS
        JPFALSE end
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        end:
        LOAD SP, FP
        POP FP
        RET 1
  - name: false-skips-one-command
    why: A branch is one command, so what follows the semicolon always runs.
    source: "in/out X; if X < 0 then X := 100; X := X + 1."
    input: "5"
    expect: {output: "6\n"}
---
version: 1
rule: pspp/ct-if-else
cases:
  - name: code
    why: The first branch jumps over the second.
    source: "in/out X; if 1 < 2 then X := 3 else X := 4."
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
        LIT 1
        LIT 2
        LESS
        JPFALSE second
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        JMP end
        second: LIT 4
        LOAD R, <FP+2>
        POP <R-1>
        end:
        LOAD SP, FP
        POP FP
        RET 1
  - name: false
    why: Only the second branch runs.
    source: "in/out X; if X < 0 then X := X + 10 else X := X + 1."
    input: "5"
    expect: {output: "6\n"}
  - name: dangling-else
    why: An else belongs to the nearest if.
    source: "in/out X; if 0 < X then if 9 < X then X := 1 else X := 2."
    input: "5"
    expect: {output: "2\n"}
---
version: 1
rule: pspp/ct-while
cases:
  - name: code
    why: The test stands before the body.
    source: "in/out X; while 2 < 1 do X := 3."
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
        top: LIT 2
        LIT 1
        LESS
        JPFALSE end
        LIT 3
        LOAD R, <FP+2>
        POP <R-1>
        JMP top
        end:
        LOAD SP, FP
        POP FP
        RET 1
  - name: nested
    why: "Each loop has labels of its own: 1 + 2 + 3 + 4 inner rounds."
    source: |
      in/out N, S;
      var J;
      while 0 < N do (
        J := N;
        while 0 < J do (S := S + 1; J := J - 1);
        N := N - 1
      ).
    input: "4 0"
    expect: {output: "0\n10\n"}
