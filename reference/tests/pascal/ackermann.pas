program ackermann(output);
var m, n: 0..5;
function ack(m, n: integer): integer;
begin
  if m = 0 then ack := n + 1
  else if n = 0 then ack := ack(m - 1, 1)
  else ack := ack(m - 1, ack(m, n - 1))
end;
begin
  for m := 0 to 3 do
  begin
    for n := 0 to 4 do write(ack(m, n):6);
    writeln
  end
end.
