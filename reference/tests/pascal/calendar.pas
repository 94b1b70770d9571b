program calendar(output);
type
  day = (monday, tuesday, wednesday, thursday, friday, saturday, sunday);
  month = (jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec);
var today: day; m: month; d: 1..31; fridays: array [month] of integer;

function days(m: month; year: integer): integer;
begin
  case m of
    apr, jun, sep, nov: days := 30;
    jan, mar, may, jul, aug, oct, dec: days := 31;
    feb: days := 28 + ord((year mod 4 = 0) and (year mod 100 <> 0) or (year mod 400 = 0));
  end
end;

begin
  today := tuesday;
  for m := jan to dec do
  begin
    fridays[m] := 0;
    for d := 1 to days(m, 1974) do
    begin
      if today = friday then fridays[m] := fridays[m] + 1;
      if (today = friday) and (d = 13) then writeln('Friday the 13th in month ', ord(m) + 1);
      if today = sunday then today := monday else today := succ(today)
    end
  end;
  for m := dec downto jan do write(fridays[m]:2);
  writeln
end.
