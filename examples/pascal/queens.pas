{ Counts the ways to place eight queens, and shows the first. }
program queens(output);
const n = 8;
var
  column: array [1..n] of integer;
  row: array [1..n] of boolean;
  rising: array [2..16] of boolean;
  falling: array [-7..7] of boolean;
  solutions, i: integer;

procedure show;
var r, c: integer;
begin
  for r := 1 to n do
  begin
    for c := 1 to n do
      if column[c] = r then write('Q':2) else write('.':2);
    writeln
  end
end;

procedure place(c: integer);
var r: integer;
  procedure mark(free: boolean);
  begin
    row[r] := free; rising[r + c] := free; falling[r - c] := free
  end;
begin
  for r := 1 to n do
    if row[r] and rising[r + c] and falling[r - c] then
    begin
      column[c] := r;
      mark(false);
      if c < n then place(c + 1)
      else
      begin
        solutions := solutions + 1;
        if solutions = 1 then show
      end;
      mark(true)
    end
end;

begin
  for i := 1 to n do row[i] := true;
  for i := 2 to 16 do rising[i] := true;
  for i := -7 to 7 do falling[i] := true;
  solutions := 0;
  place(1);
  writeln(solutions, ' solutions')
end.
