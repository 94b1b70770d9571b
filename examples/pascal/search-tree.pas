{ Sorts the numbers of the input in a binary search tree. }
program searchtree(input, output);
type
  tree = ^node;
  node = record
    key, count: integer;
    left, right: tree
  end;
var
  root: tree;
  key: integer;

procedure insert(var t: tree; k: integer);
begin
  if t = nil then
  begin
    new(t);
    with t^ do
    begin
      key := k; count := 1; left := nil; right := nil
    end
  end
  else if k < t^.key then insert(t^.left, k)
  else if k > t^.key then insert(t^.right, k)
  else t^.count := t^.count + 1
end;

procedure print(t: tree; depth: integer);
begin
  if t <> nil then
    with t^ do
    begin
      print(left, depth + 1);
      writeln(key:4 * depth, ' x', count);
      print(right, depth + 1)
    end
end;

begin
  root := nil;
  while not eof do
  begin
    readln(key);
    insert(root, key)
  end;
  print(root, 1)
end.
