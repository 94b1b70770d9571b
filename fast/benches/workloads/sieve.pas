program sieve(output);
const size = 8190;
var flags: array [1..size] of boolean;
    round, i, k, count: integer;
begin
  for round := 1 to 1200 do
  begin
    count := 0;
    for i := 1 to size do flags[i] := true;
    for i := 2 to size do
      if flags[i] then
      begin
        count := count + 1;
        k := i + i;
        while k <= size do
        begin
          flags[k] := false;
          k := k + i
        end
      end
  end;
  writeln(count)
end.
