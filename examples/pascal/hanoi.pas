{ The towers of Hanoi. }
program hanoi(output);
var moves: integer;

procedure move(discs: integer; source, target, spare: char);
begin
  if discs > 0 then
  begin
    move(discs - 1, source, spare, target);
    moves := moves + 1;
    writeln(moves:3, ': disc ', discs, ' from ', source, ' to ', target);
    move(discs - 1, spare, target, source)
  end
end;

begin
  moves := 0;
  move(4, 'A', 'C', 'B')
end.
