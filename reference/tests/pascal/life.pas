program life(output);
const size = 6;
type board = array [0..size - 1, 0..size - 1] of boolean;
var now, next: board; r, c, generation: integer;
function neighbours(var b: board; r, c: integer): integer;
var dr, dc, n: integer;
begin
  n := -ord(b[r, c]);
  for dr := -1 to 1 do
    for dc := -1 to 1 do n := n + ord(b[(r + dr + size) mod size, (c + dc + size) mod size]);
  neighbours := n
end;
begin
  for r := 0 to size - 1 do for c := 0 to size - 1 do now[r, c] := false;
  now[0, 1] := true; now[1, 2] := true; now[2, 0] := true; now[2, 1] := true; now[2, 2] := true;
  for generation := 1 to 6 do
  begin
    for r := 0 to size - 1 do
      for c := 0 to size - 1 do
        case neighbours(now, r, c) of
          2: next[r, c] := now[r, c];
          3: next[r, c] := true;
          0, 1, 4, 5, 6, 7, 8: next[r, c] := false
        end;
    now := next
  end;
  for r := 0 to size - 1 do
  begin
    for c := 0 to size - 1 do if now[r, c] then write('#') else write('.');
    writeln
  end
end.
