program cursors(output);
const size = 2706;
var next: array [1..size] of integer;
    i, node, count: integer;
begin
  for i := 1 to size do next[i] := i * 2 mod (size + 1);
  for i := 1 to 7000 do
  begin
    node := 1;
    count := 0;
    repeat
      if node < 1000 then count := count + 1;
      node := next[node]
    until node = 1
  end;
  writeln(count)
end.
