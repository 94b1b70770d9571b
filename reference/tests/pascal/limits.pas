program limits(output);
var i: integer; c: char; b: boolean;
begin
  for i := maxint - 2 to maxint do write(i:12);
  writeln;
  for i := -maxint + 1 downto -maxint - 1 do write(i:12);
  writeln;
  for i := 1 to 0 do writeln('never');
  for c := chr(253) to chr(255) do write(ord(c):4);
  for b := true downto false do write(b:6, ord(b):2);
  writeln;
  for i := -11 to -8 do write(i:4, -i:3, i:1);
  writeln
end.
