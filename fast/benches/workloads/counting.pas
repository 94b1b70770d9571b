program counting(output);
var count: integer;
begin
  count := 0;
  while count < 100000000 do count := count + 1;
  writeln(count)
end.
