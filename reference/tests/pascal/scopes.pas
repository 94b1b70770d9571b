program scopes(output);
var x: integer;
procedure twice(procedure action(n: integer));
var x: integer;
begin x := 100; action(1); action(x) end;
procedure outer(depth: integer);
var x: integer;
  procedure add(n: integer);
  begin x := x + n * depth end;
begin
  x := 0;
  if depth < 3 then outer(depth + 1);
  twice(add);
  writeln(depth, ' ', x)
end;
procedure alias(var a, b: integer);
begin a := a + 1; b := b * 10; writeln(a, ' ', b, ' ', x) end;
begin
  x := 4;
  outer(1);
  alias(x, x)
end.
