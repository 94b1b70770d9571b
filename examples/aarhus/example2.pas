{ Kristensen, Madsen and Jensen, DAIMI PB-28 (1974), Appendix B, Example 2. It reads 20 of the letters R, W and B, and
  prints their colours in that order. Our copy has lost the text of RESULT, which is restored from its code. }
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
