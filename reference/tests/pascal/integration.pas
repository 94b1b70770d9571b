program integration(output);
function square(x: real): real; begin square := x * x end;
function arc(x: real): real; begin arc := 4 / (1 + x * x) end;

function simpson(function f(x: real): real; a, b: real; n: integer): real;
var h, sum: real; i: integer;
begin
  h := (b - a) / n;
  sum := f(a) + f(b);
  for i := 1 to n - 1 do
    if odd(i) then sum := sum + 4 * f(a + i * h) else sum := sum + 2 * f(a + i * h);
  simpson := sum * h / 3
end;

begin
  writeln(simpson(square, 0, 3, 10):8:4);
  writeln(simpson(arc, 0, 1, 100):12:9)
end.
