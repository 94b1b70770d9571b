program permutations(output);
const n = 4;
type word4 = packed array [1..n] of char;
var count: integer;
procedure permute(w: word4; k: integer);
var i: integer; c: char;
begin
  if k = n then
  begin
    count := count + 1;
    write(w:5);
    if count mod 6 = 0 then writeln
  end
  else
    for i := k to n do
    begin
      c := w[k]; w[k] := w[i]; w[i] := c;
      permute(w, k + 1)
    end
end;
begin
  count := 0;
  permute('abcd', 1)
end.
