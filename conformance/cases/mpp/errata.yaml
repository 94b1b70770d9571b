version: 1
rule: mpp/errata/listing-var-argument
cases:
  - name: factorial
    why: Given E's value 1 as an address, F multiplies cell 1 and leaves E alone.
    code: |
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
    expect: {output: "120\n"}
    literal:
      code: |
        1: PUSH FP;
        2: CALL 26;
        3: JMP 0;
        4: PUSH FP;
        5: LOAD FP, SP;
        6: SUB SP, 0;
        7: LIT 1;
        8: PUSH <FP+4>;
        9: LESS;
        10: JPFALSE 23;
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
        21: PUSH FP;
        22: CALL 4;
        23: LOAD SP, FP;
        24: POP FP;
        25: RET 3;
        26: PUSH FP;
        27: LOAD FP, SP;
        28: SUB SP, 1;
        29: LIT 1;
        30: POP <FP-1>;
        31: LOAD R, <FP+2>;
        32: PUSH <R-1>;
        33: PUSH <FP-1>;
        34: PUSH FP;
        35: CALL 4;
        36: PUSH <FP-1>;
        37: LOAD R, <FP+2>;
        38: POP <R-1>;
        39: LOAD SP, FP;
        40: POP FP;
        41: RET 1;
      expect: {output: "1\n"}
---
version: 1
rule: mpp/errata/listing-static-link
cases:
  - name: outer-variable
    why: This is `var E; proc F(N); if 0 < N then F(N - 1) else E := 7; E := 1; F(1); X := E`. Linked to the outer F, the inner F misses E.
    code: |
      .inout 1
      PUSH FP
      CALL main
      JMP 0
      f: PUSH FP
      LOAD FP, SP
      SUB SP, 0
      LIT 0
      PUSH <FP+3>
      LESS
      JPFALSE zero
      PUSH <FP+3>
      LIT 1
      SUB
      LOAD R, <FP+2>
      PUSH R
      CALL f
      JMP end
      zero: LIT 7
      LOAD R, <FP+2>
      POP <R-1>
      end:
      LOAD SP, FP
      POP FP
      RET 2
      main: PUSH FP
      LOAD FP, SP
      SUB SP, 1
      LIT 1
      POP <FP-1>
      LIT 1
      PUSH FP
      CALL f
      PUSH <FP-1>
      LOAD R, <FP+2>
      POP <R-1>
      LOAD SP, FP
      POP FP
      RET 1
    input: "5"
    expect: {output: "7\n"}
    literal:
      code: |
        .inout 1
        PUSH FP
        CALL main
        JMP 0
        f: PUSH FP
        LOAD FP, SP
        SUB SP, 0
        LIT 0
        PUSH <FP+3>
        LESS
        JPFALSE zero
        PUSH <FP+3>
        LIT 1
        SUB
        PUSH FP
        CALL f
        JMP end
        zero: LIT 7
        LOAD R, <FP+2>
        POP <R-1>
        end:
        LOAD SP, FP
        POP FP
        RET 2
        main: PUSH FP
        LOAD FP, SP
        SUB SP, 1
        LIT 1
        POP <FP-1>
        LIT 1
        PUSH FP
        CALL f
        PUSH <FP-1>
        LOAD R, <FP+2>
        POP <R-1>
        LOAD SP, FP
        POP FP
        RET 1
      expect: {output: "1\n"}
