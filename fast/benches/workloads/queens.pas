program queens(output);
var column, rising, falling: array [1..18] of boolean;
    i, count: integer;
procedure place(row: integer);
var c: integer;
begin
  for c := 1 to 9 do
    if column[c] and rising[row + c] and falling[row - c + 9] then
      if row = 9 then count := count + 1
      else
      begin
        column[c] := false; rising[row + c] := false; falling[row - c + 9] := false;
        place(row + 1);
        column[c] := true; rising[row + c] := true; falling[row - c + 9] := true
      end
end;
begin
  for i := 1 to 18 do
  begin
    column[i] := true; rising[i] := true; falling[i] := true
  end;
  count := 0;
  for i := 1 to 90 do place(1);
  writeln(count)
end.
