{ Kristensen, Madsen and Jensen, DAIMI PB-28 (1974), Appendix B, Example 1. It prints " 0" and " 1". }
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
