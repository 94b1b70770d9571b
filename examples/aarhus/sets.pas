{ The sieve of Eratosthenes in one word of 64 bits. }
program sets;
const last = 63;
var
  candidates: set of 0..last;
  prime, multiple: integer;
begin
  candidates := [2..last];
  for prime := 2 to last do
    if prime in candidates then
    begin
      write(prime:3);
      for multiple := prime to last div prime do
        candidates := candidates - [multiple * prime]
    end;
  writeln
end.
