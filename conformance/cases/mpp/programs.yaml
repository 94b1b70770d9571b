version: 1
rule: mpp/programs
cases:
  - name: factorial-of-5
    why: >-
      The example of the slides recurses with a value and a var parameter, and leaves only its in/out cell on the stack.
    code: &factorial |
      % The factorial of the slides, as their translation functions yield it.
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
    input: "5"
    expect: {output: "120\n", steps: 121, ic: 0, sp: -1, fp: 0}

  - name: factorial-of-0
    why: The test 1 < X fails at once, so F returns without touching its var parameter.
    code: *factorial
    input: "0"
    expect: {output: "1\n", steps: 29, sp: -1, fp: 0}

  - name: factorial-of-20
    why: 20! is the largest factorial that fits 64 bits.
    code: *factorial
    input: "20"
    expect: {output: "2432902008176640000\n", steps: 466, sp: -1, fp: 0}

  - name: factorial-of-21
    why: The product is built from 21 downward and still fits at 4, so MULT overflows in the call with X = 3.
    code: *factorial
    input: "21"
    expect: {trap: overflow, steps: 382, ic: 14, sp: -102, fp: -100, stack: {-5: 8515157028618240000, -102: 3}}

  - name: factorial-of-21-wraps
    why: A machine that wraps prints a negative factorial without complaint.
    choices: {overflow: wrap}
    code: *factorial
    input: "21"
    expect: {output: "-4249290049419214848\n", steps: 489}

  - name: factorial-out-of-stack
    why: Each call of F takes five cells, so 16 cells run out during the test in the second call.
    choices: {store-size: 16}
    code: *factorial
    input: "5"
    expect: {trap: store-overflow, steps: 36, ic: 8, sp: -16, fp: -15}

  - name: swap-by-var-parameters
    why: Var parameters are addresses, so a procedure can exchange two variables of its caller.
    code: |
      % in/out X, Y; proc S(; var A, B); var T; (T := A; A := B; B := T); S(; X, Y).
      PUSH FP
      CALL main
      JMP 0
      swap:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LOAD R, <FP+4>
        PUSH <R>
        POP <FP-1>
        LOAD R, <FP+3>
        PUSH <R>
        LOAD R, <FP+4>
        POP <R>
        PUSH <FP-1>
        LOAD R, <FP+3>
        POP <R>
        LOAD SP, FP
        POP FP
        RET 3
      main:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        PUSH R-1
        LOAD R, <FP+2>
        PUSH R-2
        PUSH FP
        CALL swap
        LOAD SP, FP
        POP FP
        RET 1
    input: "3 8"
    expect: {output: "8\n3\n", steps: 31, sp: -2, fp: 0}

  - name: value-and-var-parameter
    why: With X passed both ways, assigning to the copy leaves X alone and assigning through the address changes it.
    code: |
      % in/out X; proc P(A; var B); (A := A + 1; B := B * A); P(X; X).
      PUSH FP
      CALL main
      JMP 0
      p:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH <FP+4>
        LIT 1
        ADD
        POP <FP+4>
        LOAD R, <FP+3>
        PUSH <R>
        PUSH <FP+4>
        MULT
        LOAD R, <FP+3>
        POP <R>
        LOAD SP, FP
        POP FP
        RET 3
      main:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        PUSH <R-1>
        LOAD R, <FP+2>
        PUSH R-1
        PUSH FP
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
    input: "5"
    expect: {output: "30\n", sp: -1, fp: 0}

  - name: static-links-three-deep
    why: >-
      The innermost of three nested procedures reaches each outer block by one more link, and the in/out cell by four.
    code: |
      % in/out X; var A;
      % proc P(;); var B;
      %   proc Q(;); var C;
      %     proc S(;); X := A * B - C;
      %     (C := 4; S(;));
      %   (B := 7; Q(;));
      % A := 100; P(;).
      PUSH FP
      CALL main
      JMP 0
      s:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        LOAD R, <R+2>
        LOAD R, <R+2>
        PUSH <R-1>
        LOAD R, <FP+2>
        LOAD R, <R+2>
        PUSH <R-1>
        MULT
        LOAD R, <FP+2>
        PUSH <R-1>
        SUB
        LOAD R, <FP+2>
        LOAD R, <R+2>
        LOAD R, <R+2>
        LOAD R, <R+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
      q:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 4
        POP <FP-1>
        PUSH FP
        CALL s
        LOAD SP, FP
        POP FP
        RET 1
      p:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 7
        POP <FP-1>
        PUSH FP
        CALL q
        LOAD SP, FP
        POP FP
        RET 1
      main:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 100
        POP <FP-1>
        PUSH FP
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
    input: "0"
    expect: {output: "696\n", sp: -1, fp: 0}

  - name: static-link-is-not-dynamic
    why: P is called by its sibling Q, yet sees the A of the block that declares it and not the A of Q.
    code: |
      % in/out X; var A; proc P(;); X := A; proc Q(;); var A; (A := 22; P(;)); A := 11; Q(;).
      PUSH FP
      CALL main
      JMP 0
      p:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        PUSH <R-1>
        LOAD R, <FP+2>
        LOAD R, <R+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
      q:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 22
        POP <FP-1>
        LOAD R, <FP+2>
        PUSH R
        CALL p
        LOAD SP, FP
        POP FP
        RET 1
      main:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 11
        POP <FP-1>
        PUSH FP
        CALL q
        LOAD SP, FP
        POP FP
        RET 1
    input: "0"
    expect: {output: "11\n", sp: -1, fp: 0}

  - name: fibonacci
    why: With two recursive calls, the parameter N must survive the first call to be used in the second.
    code: |
      % in/out N, S;
      % proc F(N; var S); if N < 2 then S := S + N else (F(N - 1; S); F(N - 2; S));
      % F(N; S).
      PUSH FP
      CALL main
      JMP 0
      fib:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH <FP+4>
        LIT 2
        LESS
        JPFALSE recurse
        LOAD R, <FP+3>
        PUSH <R>
        PUSH <FP+4>
        ADD
        LOAD R, <FP+3>
        POP <R>
        JMP done
      recurse:
        PUSH <FP+4>
        LIT 1
        SUB
        PUSH <FP+3>
        LOAD R, <FP+2>
        PUSH R
        CALL fib
        PUSH <FP+4>
        LIT 2
        SUB
        PUSH <FP+3>
        LOAD R, <FP+2>
        PUSH R
        CALL fib
      done:
        LOAD SP, FP
        POP FP
        RET 3
      main:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LOAD R, <FP+2>
        PUSH <R-1>
        LOAD R, <FP+2>
        PUSH R-2
        PUSH FP
        CALL fib
        LOAD SP, FP
        POP FP
        RET 1
    input: "10 0"
    expect: {output: "10\n55\n", sp: -2, fp: 0}

  - name: stale-local
    why: SUB SP clears nothing, so an unset local shows what the previous call left in its cell.
    code: |
      % in/out X; proc P(;); var A; A := 42; proc Q(;); var B; X := B; P(;); Q(;).
      PUSH FP
      CALL main
      JMP 0
      p:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 42
        POP <FP-1>
        LOAD SP, FP
        POP FP
        RET 1
      q:
        PUSH FP
        LOAD FP, SP
        SUB SP, 1
        PUSH <FP-1>
        LOAD R, <FP+2>
        LOAD R, <R+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
      main:
        PUSH FP
        LOAD FP, SP
        SUB SP, 0
        PUSH FP
        CALL p
        PUSH FP
        CALL q
        LOAD SP, FP
        POP FP
        RET 1
    input: "5"
    expect: {output: "42\n", sp: -1}

  - name: euclid
    why: A while loop is a test, a JPFALSE out and a JMP back; here it finds a greatest common divisor.
    code: |
      .inout 2
      test:
        PUSH <-2>
        JPFALSE done
        PUSH <-2>    % the next first value
        PUSH <-1>    % the next second value is the remainder
        PUSH <-1>
        PUSH <-2>
        DIV
        PUSH <-2>
        MULT
        SUB
        POP <-2>
        POP <-1>
        JMP test
      done:
        JMP 0
    input: "1071 462"
    expect: {output: "21\n0\n", steps: 42, sp: -2}

  - name: boolean-expression
    why: Comparisons and connectives pass truth values on the stack, here for (not X < 1 and X < 10) or X = 99.
    code: |
      PUSH <-1>
      LIT 1
      LESS
      NOT
      PUSH <-1>
      LIT 10
      LESS
      AND
      PUSH <-1>
      LIT 99
      EQ
      OR
      POP <-1>
      JMP 0
    input: "7"
    expect: {output: "1\n", steps: 14, sp: -1}

  - name: trap-prints-nothing
    why: Output happens only when the machine stops, so a trap loses results that were already stored.
    code: |
      LIT 7
      POP <-1>
      LIT 1
      PUSH <-2>
      DIV
      JMP 0
    input: "5 0"
    expect: {trap: divide-by-zero, steps: 4, ic: 5, sp: -4, stack: {-1: 7}}

  - name: endless-recursion
    why: A call that never returns fills the stack with one return address per step.
    choices: {store-size: 100}
    code: "again: CALL again"
    expect: {trap: store-overflow, steps: 100, ic: 1, sp: -100, stack: {-1: 2, -100: 2}}
