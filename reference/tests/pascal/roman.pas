program roman(output);
var year: integer;
procedure numeral(n: integer);
  procedure digit(d: integer; one, five, ten: char);
  var i: integer;
  begin
    case d of
      0: ;
      1..3: for i := 1 to d do write(one);
      4: write(one, five);
      9: write(one, ten)
    else
      write(five);
      digit(d - 5, one, five, ten)
    end
  end;
begin
  digit(n div 1000, 'M', '?', '?'); digit(n div 100 mod 10, 'C', 'D', 'M');
  digit(n div 10 mod 10, 'X', 'L', 'C'); digit(n mod 10, 'I', 'V', 'X')
end;
begin
  year := 1;
  while year < 4000 do begin write(year:4, ' '); numeral(year); writeln; year := 2 * year + 1 end
end.
