program statistics(input, output);
var n, i: integer; x, sum, squares, least: real;
begin
  read(n);
  sum := 0; squares := 0; least := maxint;
  for i := 1 to n do
  begin
    read(x);
    sum := sum + x; squares := squares + sqr(x);
    if x < least then least := x;
    writeln(x:8:1, x:7:0, x:12)
  end;
  writeln('mean ', sum / n:0:2, ', variance ', squares / n - sqr(sum / n):0:3, ', least ', least:1:1)
end.
