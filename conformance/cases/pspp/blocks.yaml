version: 1
rule: pspp/trans
cases:
  - name: code
    why: The main block is called with a static link to the frame of the in/out variables.
    source: "in/out X; X := 1."
    input: "0"
    expect:
      output: "1\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: values-in-order
    why: In/out variable j is read into cell -j and printed from it.
    source: "in/out A, B, C; B := A - C."
    input: "10 20 3"
    expect: {output: "10\n7\n3\n", sp: -3, fp: 0}
  - name: surplus-input
    why: A program takes as many values as it declares.
    source: "in/out X; X := X + 1."
    input: "4 99"
    expect: {output: "5\n", consumed: 1}
  - name: missing-input
    why: Each in/out variable needs a value.
    source: "in/out X, Y; X := Y."
    input: "4"
    expect: {trap: end-of-input}
  - name: bad-input
    why: An in/out value is an integer.
    source: "in/out X; X := 1."
    input: "five"
    expect: {trap: bad-input}
  - name: repeated-name
    why: The in/out variables differ.
    source: "in/out X, X; X := 1."
    expect: {error: "declared twice"}
---
version: 1
rule: pspp/bt
cases:
  - name: code
    why: Only variables take room, and variable j lies at FP - j.
    source: "in/out X; const C = 4; var A, B; A := 1; B := 2."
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
        SUB SP, 2
        LIT 1
        POP <FP-1>
        LIT 2
        POP <FP-2>
        LOAD SP, FP
        POP FP
        RET 1
  - name: exit-drops-link-and-parameters
    why: RET r would give the same output, and leave SP too low.
    source: "in/out X; proc P(A, B; var V); V := A + B; P(1, 2; X)."
    input: "0"
    expect: {output: "3\n", sp: -1, fp: 0}
  - name: variables-per-call
    why: Each activation has variables of its own.
    source: |
      in/out X;
      proc P(N);
        var L;
        (L := N; if 0 < N then P(N - 1); X := X * 10 + L);
      P(3).
    input: "0"
    expect: {output: "123\n"}
  - name: shadowing
    why: A block's declaration hides one of an outer block.
    source: "in/out X, Y; var X; X := 7; Y := X."
    input: "1 2"
    expect: {output: "1\n7\n"}
  - name: repeated-name
    why: The identifiers of one block differ.
    source: "in/out X; const A = 1; var A; X := 1."
    expect: {error: "declared twice"}
---
version: 1
rule: pspp/dt
cases:
  - name: code
    why: With p = 2 and q = 2 the parameters lie at FP+6 down to FP+3, and RET drops five cells.
    source: "in/out X; proc P(A, B; var V, W); (A := B; V := W); X := 1."
    input: "0"
    expect:
      output: "1\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH <FP+5>
        POP <FP+6>
        LOAD R, <FP+3>
        PUSH <R>
        LOAD R, <FP+4>
        POP <R>
        LOAD SP, FP
        POP FP
        RET 5
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 1
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
  - name: inner-procedures-first
    why: bt puts a block's procedures before its entry code.
    source: "in/out X; proc P(); proc Q(); Q(); P(); X := 1."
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
        PUSH R
        CALL q
        LOAD SP, FP
        POP FP
        RET 1
        p: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        PUSH R
        CALL p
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
  - name: parameters-in-order
    why: Each argument reaches the parameter in its place.
    source: "in/out X, Y; proc P(A, B; var V, W); (V := A; W := B); P(1, 2; X, Y)."
    input: "0 0"
    expect: {output: "1\n2\n"}
  - name: mutual-recursion
    why: A procedure may call one that its block declares later.
    source: |
      in/out X;
      proc Even(N); if N = 0 then X := 1 else Odd(N - 1);
      proc Odd(N); if N = 0 then X := 0 else Even(N - 1);
      Even(X).
    input: "7"
    expect: {output: "0\n"}
  - name: variable-repeats-parameter
    why: A parameter has the level of the block's own variables.
    source: "in/out X; proc P(A); var A; A := 1; P(1)."
    expect: {error: "declared twice"}
---
version: 1
rule: pspp/deref
cases:
  - name: code
    why: Level 3 reaches level 0 by one load from FP and two from R.
    source: "in/out X; proc P(); proc Q(); X := 7; Q(); P()."
    input: "0"
    expect:
      output: "7\n"
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        q: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 7
        LOAD R, <FP+2>
        LOAD R, <R+2>
        LOAD R, <R+2>
        POP <R-1>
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
        PUSH FP
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
  - name: every-level
    why: Each distance reaches its own frame.
    source: |
      in/out X;
      var A;
      proc P(B);
        proc Q(C);
          proc S(D); X := (((X * 10 + A) * 10 + B) * 10 + C) * 10 + D;
          S(5);
        Q(4);
      A := 2;
      P(3).
    input: "1"
    expect: {output: "12345\n"}
  - name: static-not-dynamic
    why: A name means the declaration around the procedure's text, whoever calls it.
    source: |
      in/out X;
      var A;
      proc Get(); X := A;
      proc P(); var A; (A := 2; Get());
      A := 1;
      P().
    input: "0"
    expect: {output: "1\n"}
