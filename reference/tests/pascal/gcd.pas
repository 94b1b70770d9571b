program euclid(input, output);
var a, b, cases: integer;
function gcd(m, n: integer): integer;
begin
  if n = 0 then gcd := abs(m) else gcd := gcd(n, m mod n)
end;
begin
  readln(cases);
  repeat
    readln(a, b);
    writeln('gcd(', a, ', ', b, ') = ', gcd(a, b), ', quotient ', a div b, ', remainder ', a mod b);
    cases := pred(cases)
  until cases = 0
end.
