program factorial(output);
const places = 70;
var digit: array [0..places - 1] of 0..9; used, n, i, carry: integer;
begin
  digit[0] := 1; used := 1;
  for n := 2 to 50 do
  begin
    carry := 0; i := 0;
    while (i < used) or (carry > 0) do
    begin
      if i < used then carry := carry + n * digit[i];
      digit[i] := carry mod 10; carry := carry div 10; i := i + 1
    end;
    used := i;
    if n mod 10 = 0 then
    begin
      write(n, '! = ');
      for i := used - 1 downto 0 do write(digit[i]);
      writeln
    end
  end
end.
