program compare;
var total: integer;
    a: array [1..3] of integer;
procedure outer(n: integer);
  procedure inner(i: integer);
  begin
    total := n;
    a[i] := total
  end;
begin
  inner(2)
end;
begin
  outer(7);
  write(a[2])
end.
