version: 1
rule: pspp/programs
cases:
  - name: factorial
    why: The slides' example gives their listing, but for its two errata, and 20! is the last factorial that fits.
    source: |
      in/out X;
      var E;
      proc F(X; var V);
        if 1 < X then (V := V * X; F(X - 1; V));
      E := 1;
      F(X; E);
      X := E.
    input: "20"
    expect:
      output: "2432902008176640000\n"
      code: |
        .inout 1
        1: PUSH FP;
        2: CALL 27;
        3: JMP 0;
        4: PUSH FP;
        5: LOAD FP, SP;
        6: SUB SP, 0;
        7: LIT 1;
        8: PUSH <FP+4>;
        9: LESS;
        10: JPFALSE 24;
        11: LOAD R, <FP+3>;
        12: PUSH <R>;
        13: PUSH <FP+4>;
        14: MULT;
        15: LOAD R, <FP+3>;
        16: POP <R>;
        17: PUSH <FP+4>;
        18: LIT 1;
        19: SUB;
        20: PUSH <FP+3>;
        21: LOAD R, <FP+2>;
        22: PUSH R;
        23: CALL 4;
        24: LOAD SP, FP;
        25: POP FP;
        26: RET 3;
        27: PUSH FP;
        28: LOAD FP, SP;
        29: SUB SP, 1;
        30: LIT 1;
        31: POP <FP-1>;
        32: LOAD R, <FP+2>;
        33: PUSH <R-1>;
        34: PUSH FP-1;
        35: PUSH FP;
        36: CALL 4;
        37: PUSH <FP-1>;
        38: LOAD R, <FP+2>;
        39: POP <R-1>;
        40: LOAD SP, FP;
        41: POP FP;
        42: RET 1;
  - name: factorial-overflows
    why: 21! does not fit 64 bits.
    source: |
      in/out X;
      var E;
      proc F(X; var V);
        if 1 < X then (V := V * X; F(X - 1; V));
      E := 1;
      F(X; E);
      X := E.
    input: "21"
    expect: {trap: overflow}
  - name: fibonacci
    why: Two recursive calls return their results in the caller's variables.
    source: |
      in/out X;
      proc Fib(N; var F);
        var A, B;
        if N < 2 then F := N else (Fib(N - 1; A); Fib(N - 2; B); F := A + B);
      Fib(X; X).
    input: "15"
    expect: {output: "610\n"}
  - name: euclid
    why: The greatest common divisor of 1071 and 462 is 21.
    source: |
      in/out A, B;
      var T;
      while B <> 0 do (T := A - A / B * B; A := B; B := T).
    input: "1071 462"
    expect: {output: "21\n0\n"}
