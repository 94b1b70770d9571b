program triangle(output);
const rows = 10;
var c: array [0..rows] of integer; n, k: integer;
begin
  for n := 0 to rows do
  begin
    c[n] := 1;
    for k := n - 1 downto 1 do c[k] := c[k] + c[k - 1];
    write('':2 * (rows - n));
    for k := 0 to n do write(c[k]:4);
    writeln
  end
end.
