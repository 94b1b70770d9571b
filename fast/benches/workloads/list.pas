program list(output);
type link = ^cell;
     cell = record key: integer; next: link end;
var head, node: link;
    i, count: integer;
begin
  head := nil;
  for i := 1 to 3000 do
  begin
    new(node);
    node^.key := i mod 7;
    node^.next := head;
    head := node
  end;
  for i := 1 to 7000 do
  begin
    count := 0;
    node := head;
    while node <> nil do
    begin
      if node^.key < 3 then count := count + 1;
      node := node^.next
    end
  end;
  writeln(count)
end.
