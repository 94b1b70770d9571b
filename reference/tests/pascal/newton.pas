program newton(output);
const epsilon = 1e-9;
var n: integer;
function root(x: real): real;
var guess: real;
begin
  guess := x;
  while abs(sqr(guess) - x) > epsilon * x do guess := (guess + x / guess) / 2;
  root := guess
end;
begin
  for n := 1 to 10 do
    writeln(n:3, root(n):12:6, root(n * 1000.0):14, round(root(n)):3, trunc(root(n)):3)
end.
