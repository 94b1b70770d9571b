program loops(output);
var round, a, b, c, count: integer;
begin
  count := 0;
  for round := 1 to 25 do
    for a := 1 to 100 do
      for b := 1 to 100 do
        for c := 1 to 100 do
          if a * a + b * b = c * c then count := count + 1;
  writeln(count)
end.
