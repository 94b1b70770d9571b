PROGRAM Sieve(OUTPUT);
CONST Limit = 200;
VAR Prime: PACKED ARRAY [2..Limit] OF BOOLEAN;
    I, J, Count: INTEGER;
BEGIN
  FOR I := 2 TO Limit DO Prime[I] := TRUE;
  Count := 0;
  FOR I := 2 TO Limit DO
    IF Prime[I] THEN
    BEGIN
      Count := Count + 1;
      WRITE(I:5);
      IF Count MOD 10 = 0 THEN WRITELN;
      J := SQR(I);
      WHILE J <= Limit DO BEGIN Prime[J] := FALSE; J := J + I END
    END;
  WRITELN
END.
