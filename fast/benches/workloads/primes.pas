program primes(output);
var round, n, d, count: integer;
begin
  for round := 1 to 25 do
  begin
    count := 0;
    for n := 2 to 30000 do
    begin
      d := 2;
      while (d * d <= n) and (n mod d <> 0) do d := d + 1;
      if d * d > n then count := count + 1
    end
  end;
  writeln(count)
end.
