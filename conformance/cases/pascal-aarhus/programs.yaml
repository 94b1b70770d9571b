version: 1
rule: pascal-aarhus/programs
cases:
  - name: appendix-b-example-1
    why: The code is the paper's, address for address.
    source: |
      PROCEDURE P(B: BOOLEAN; PROCEDURE Q);
        VAR X: INTEGER;
        PROCEDURE R;
        BEGIN
          X := X + 1;
        END;
      BEGIN
        X := 0;
        IF B THEN Q ELSE Q(TRUE, R);
        WRITE(' ', X, EOL);
      END;

      BEGIN
        P(FALSE, P);
      END.
    expect:
      output: " 0\n 1\n"
      code: |
        .proc MAIN level=2 data=0
        0: MARK
        1: LN 0
        3: MVADRU
        4: GPPW 5
        6: ENTER 5
        8: STOP
        .proc P level=3 data=3 params=const,proc
        0: LN 0
        2: SADI 3 3
        6: LADI 3 1
        10: JMPF 14
        14: MARK
        15: NOOP
        16: ENTERP 3 2
        20: JMPU 14
        24: MARK
        25: LN 1
        27: MVADRU
        28: GPPW 9
        30: ENTERP 3 2
        34: LN 45
        36: OUTCH
        37: NOOP
        38: LADI 3 3
        42: OUTINT
        43: LN 0
        45: OUTCH
        46: EXIT
        .proc R level=4 data=0
        0: LADI 3 3
        4: PLUSC 1
        6: SADI 3 3
        10: EXIT
  - name: appendix-b-example-2
    why: The code is the paper's, address for address.
    source: |
      CONST
        N = 20;
      TYPE
        COLOUR = (RED, WHITE, BLUE);
      VAR
        A: ARRAY [1..N] OF COLOUR;
        CH: CHAR;
        V: COLOUR;
        I, R, W, B: INTEGER;

      PROCEDURE SWAP(I, J: INTEGER);
        VAR C: COLOUR;
      BEGIN
        C := A[J];
        A[J] := A[I];
        A[I] := C;
      END;

      FUNCTION COL(I: INTEGER): COLOUR;
      BEGIN
        COL := A[I];
      END;

      PROCEDURE RESULT;
      BEGIN
        FOR I := 1 TO N DO
          CASE A[I] OF
            RED: WRITE(' ', 'R', 'E', 'D');
            WHITE: WRITE(' ', 'W', 'H', 'I', 'T', 'E');
            BLUE: WRITE(' ', 'B', 'L', 'U', 'E')
          END;
        WRITE(EOL);
      END;

      BEGIN
        I := 0;
        WHILE I < N DO
        BEGIN
          READ(CH); I := I + 1;
          IF CH = 'R' THEN A[I] := RED
          ELSE IF CH = 'W' THEN A[I] := WHITE
          ELSE IF CH = 'B' THEN A[I] := BLUE
          ELSE I := I - 1;
        END;
        R := 1; W := N; B := N;
        WHILE W >= R DO
        BEGIN
          V := COL(W);
          IF V = RED THEN
          BEGIN
            SWAP(R, W); R := R + 1;
          END
          ELSE
          BEGIN
            IF V = BLUE THEN
            BEGIN
              SWAP(W, B); B := B - 1;
            END;
            W := W - 1;
          END;
        END;
        RESULT;
      END.
    input: "BWRWB RWWBR\nWRBWR BWRBW\n"
    expect:
      output: " RED RED RED RED RED RED WHITE WHITE WHITE WHITE WHITE WHITE WHITE WHITE BLUE BLUE BLUE BLUE BLUE BLUE\n"
      code: |
        .proc MAIN level=2 data=26
        0: LN 0
        2: SADI 2 23
        6: LADI 2 23
        10: LTC 20
        12: JMPF 110
        16: INCH
        17: NOOP
        18: SADI 2 21
        22: LADI 2 23
        26: PLUSC 1
        28: SADI 2 23
        32: LADI 2 21
        36: EQC 18
        38: JMPF 20
        42: LADI 2 23
        46: LADR 2 0
        50: PLUS
        51: LN 0
        53: SAD
        54: JMPU 66
        58: LADI 2 21
        62: EQC 23
        64: JMPF 20
        68: LADI 2 23
        72: LADR 2 0
        76: PLUS
        77: LN 1
        79: SAD
        80: JMPU 40
        84: LADI 2 21
        88: EQC 2
        90: JMPF 20
        94: LADI 2 23
        98: LADR 2 0
        102: PLUS
        103: LN 2
        105: SAD
        106: JMPU 14
        110: LADI 2 23
        114: PLUSC -1
        116: SADI 2 23
        120: JMPU -114
        122: LN 1
        124: SADI 2 24
        128: LN 20
        130: SADI 2 25
        134: LN 20
        136: SADI 2 26
        140: LADI 2 25
        144: LADI 2 24
        148: GE
        149: JMPF 107
        152: MARK
        153: LN 0
        155: MVADRU
        156: LADI 2 25
        160: MVADRU
        161: ENTER 9
        163: NOOP
        164: SADI 2 22
        168: LADI 2 22
        172: EQC 0
        174: JMPF 34
        178: MARK
        179: NOOP
        180: LADI 2 24
        184: MVADRU
        185: NOOP
        186: LADI 2 25
        190: MVADRU
        191: ENTER 5
        193: NOOP
        194: LADI 2 24
        198: PLUSC 1
        200: SADI 2 24
        204: JMPU 50
        208: LADI 2 22
        212: EQC 2
        214: JMPF 30
        218: MARK
        219: NOOP
        220: LADI 2 25
        224: MVADRU
        225: NOOP
        226: LADI 2 26
        230: MVADRU
        231: ENTER 5
        233: NOOP
        234: LADI 2 26
        238: PLUSC -1
        240: SADI 2 26
        244: LADI 2 25
        248: PLUSC -1
        250: SADI 2 25
        254: JMPU -114
        256: MARK
        257: ENTER 13
        259: STOP
        .proc SWAP level=3 data=3 params=const,const
        0: LADI 3 2
        4: LADR 2 0
        8: PLUS
        9: LAD
        10: SADI 3 3
        14: LADI 3 2
        18: LADR 2 0
        22: PLUS
        23: NOOP
        24: LADI 3 1
        28: LADR 2 0
        32: PLUS
        33: LAD
        34: SAD
        35: NOOP
        36: LADI 3 1
        40: LADR 2 0
        44: PLUS
        45: NOOP
        46: LADI 3 3
        50: SAD
        51: EXIT
        .proc COL level=3 data=2 params=const
        0: LADI 3 2
        4: LADR 2 0
        8: PLUS
        9: LAD
        10: SADI 3 1
        14: EXITF
        .proc RESULT level=3 data=0
        0: LN 1
        2: DOUBLE
        3: LEC 20
        5: JMPF 107
        8: SADI 2 23
        12: LADI 2 23
        16: LADR 2 0
        20: PLUS
        21: LAD
        22: MULTC 4
        24: LN 63
        28: PLUS
        29: JMP
        30: JMPU 74
        34: LN 45
        36: OUTCH
        37: LN 18
        39: OUTCH
        40: LN 5
        42: OUTCH
        43: LN 4
        45: OUTCH
        46: JMPU 58
        50: LN 45
        52: OUTCH
        53: LN 23
        55: OUTCH
        56: LN 8
        58: OUTCH
        59: LN 9
        61: OUTCH
        62: LN 20
        64: OUTCH
        65: LN 5
        67: OUTCH
        68: JMPU 36
        72: LN 45
        74: OUTCH
        75: LN 2
        77: OUTCH
        78: LN 12
        80: OUTCH
        81: LN 21
        83: OUTCH
        84: LN 5
        86: OUTCH
        87: NOOP
        88: JMPU 16
        92: JMPU -58
        96: JMPU -46
        100: JMPU -28
        104: LADI 2 23
        108: PLUSC 1
        110: JMPU -108
        112: DELETE
        113: LN 0
        115: OUTCH
        116: EXIT
  - name: stale-display
    why: After D returns, C must see A's variable again. The paper's EXIT would leave D's in the display.
    source: |
      procedure d; var y: integer; begin y := 2 end;
      procedure a; var x: integer;
        procedure b;
          procedure c; begin d; write(x) end;
        begin c end;
      begin x := 1; b end;
      begin a end.
    expect: {output: "1"}
  - name: same-names
    why: Two procedures may have one name, and one may be called main.
    source: |
      procedure main; procedure main; begin write(2) end; begin write(1); main end;
      begin main end.
    expect: {output: "12"}
  - name: no-heap
    why: The paper leaves dynamic allocation for later.
    source: "var p: ^integer; begin new(p) end."
    expect: {error: "not supported"}
