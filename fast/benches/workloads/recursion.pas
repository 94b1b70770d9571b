program recursion(output);
var round, answer: integer;
function fib(n: integer): integer;
begin
  if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2)
end;
begin
  for round := 1 to 80 do answer := fib(23);
  writeln(answer)
end.
