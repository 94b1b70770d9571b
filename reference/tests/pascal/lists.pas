program lists(output);
type link = ^cell; cell = record value: integer; next: link end;
var head, p, q, r: link; i: integer;
begin
  head := nil;
  for i := 1 to 10 do begin new(p); p^.value := sqr(i); p^.next := head; head := p end;
  (* reverse the list in place, and drop the odd values *)
  p := head; q := nil;
  while p <> nil do
  begin
    r := p^.next;
    if odd(p^.value) then dispose(p) else begin p^.next := q; q := p end;
    p := r
  end;
  writeln(q^.next^.next^.value);
  while q <> nil do begin write(q^.value, ' '); q := q^.next end;
  writeln
end.
