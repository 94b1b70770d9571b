program sorting(output);
const size = 2000;
var items: array [1..size] of integer;
    round, i, seed: integer;
procedure quicksort(low, high: integer);
var i, j, pivot, item: integer;
begin
  i := low;
  j := high;
  pivot := items[(low + high) div 2];
  repeat
    while items[i] < pivot do i := i + 1;
    while pivot < items[j] do j := j - 1;
    if i <= j then
    begin
      item := items[i];
      items[i] := items[j];
      items[j] := item;
      i := i + 1;
      j := j - 1
    end
  until i > j;
  if low < j then quicksort(low, j);
  if i < high then quicksort(i, high)
end;
begin
  seed := 1;
  for round := 1 to 400 do
  begin
    for i := 1 to size do
    begin
      seed := (seed * 12 + 7) mod 2707;
      items[i] := seed
    end;
    quicksort(1, size)
  end;
  writeln(items[100] + items[1000] + items[1900])
end.
