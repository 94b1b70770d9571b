program matrix(output);
const n = 40;
var a, b, c: array [1..n, 1..n] of integer;
    round, i, j, k, sum: integer;
begin
  for i := 1 to n do
    for j := 1 to n do
    begin
      a[i, j] := i - j;
      b[i, j] := (i + j) div 4
    end;
  for round := 1 to 300 do
    for i := 1 to n do
      for j := 1 to n do
      begin
        sum := 0;
        for k := 1 to n do sum := sum + a[i, k] * b[k, j];
        c[i, j] := sum
      end;
  writeln(c[7, 33])
end.
