program matrices(output);
const size = 3;
type index = 1..size; matrix = array [index, index] of real;
var a, power: matrix; i, j: index; k: integer;

procedure multiply(x, y: matrix; var z: matrix);
var i, j, k: index;
begin
  for i := 1 to size do
    for j := 1 to size do
    begin
      z[i, j] := 0;
      for k := 1 to size do z[i][j] := z[i, j] + x[i, k] * y[k, j]
    end
end;

begin
  for i := 1 to size do for j := 1 to size do a[i, j] := (i - 2 * j) / 4;
  power := a;
  for k := 2 to 4 do multiply(power, a, power);
  power[1] := power[3];
  for i := 1 to size do
  begin
    for j := 1 to size do write(power[i, j]:10:3);
    writeln
  end
end.
