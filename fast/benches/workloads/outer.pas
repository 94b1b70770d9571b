program nesting(output);
var round, total: integer;
procedure outer(limit: integer);
var sum, step: integer;
  procedure middle(step: integer);
  var k: integer;
    procedure inner(k: integer);
    begin
      sum := sum + k + step;
      if sum > limit then
      begin
        sum := sum - limit;
        total := total + 1
      end
    end;
  begin
    for k := 1 to 1000 do inner(k)
  end;
begin
  sum := 0;
  for step := 1 to 100 do middle(step)
end;
begin
  for round := 1 to 80 do
  begin
    total := 0;
    outer(20000 + round)
  end;
  writeln(total)
end.
