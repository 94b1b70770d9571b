program quicksort(output);
const n = 30;
type list = array [1..n] of integer;
var a, original: list; i, seed: integer;

procedure swap(var x, y: integer);
var t: integer;
begin t := x; x := y; y := t end;

procedure sort(l, r: integer);
var i, j, pivot: integer;
begin
  i := l; j := r; pivot := a[(l + r) div 2];
  repeat
    while a[i] < pivot do i := i + 1;
    while pivot < a[j] do j := j - 1;
    if i <= j then begin swap(a[i], a[j]); i := i + 1; j := j - 1 end
  until i > j;
  if l < j then sort(l, j);
  if i < r then sort(i, r)
end;

procedure print(l: list);
var i: integer;
begin for i := 1 to n do write(l[i]:4); writeln end;

begin
  seed := 7;
  for i := 1 to n do begin seed := (seed * 109 + 89) mod 1021; a[i] := seed mod 150 - 50 end;
  original := a;
  sort(1, n);
  print(original); print(a)
end.
