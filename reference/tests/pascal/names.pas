program names(output);
const count = 5; title = 'Sorted by name, it''s';
type
  name = packed array [1..6] of char;
  planet = record called: name; moons: integer; ringed: boolean end;
var table: array [1..count] of planet; held: planet; i, j: integer;

procedure enter(i: integer; n: name; m: integer; r: boolean);
begin
  with table[i] do begin called := n; moons := m; ringed := r end
end;

begin
  enter(1, 'Venus ', 0, false); enter(2, 'Earth ', 1, false); enter(3, 'Saturn', 146, true);
  enter(4, 'Mars  ', 2, false); enter(5, 'Uranus', 28, true);
  for i := 1 to count - 1 do
    for j := count downto i + 1 do
      if table[j].called < table[j - 1].called then
      begin held := table[j]; table[j] := table[j - 1]; table[j - 1] := held end;
  writeln(title:24);
  for i := 1 to count do
    with table[i] do writeln(called:8, moons:5, ringed:7, ' ', called = 'Earth ')
end.
