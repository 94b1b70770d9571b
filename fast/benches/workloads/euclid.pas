program euclid(output);
var round, a, b, count: integer;
function gcd(a, b: integer): integer;
begin
  while a <> b do
    if a > b then a := a - b else b := b - a;
  gcd := a
end;
begin
  for round := 1 to 16 do
  begin
    count := 0;
    for a := 1 to 200 do
      for b := 1 to 200 do
        if gcd(a, b) = 1 then count := count + 1
  end;
  writeln(count)
end.
