program wordcount(input, output);
var ch: char; lines, words: integer; inword: boolean; letters: array ['a'..'z'] of integer;
begin
  for ch := 'a' to 'z' do letters[ch] := 0;
  lines := 0; words := 0;
  while not eof(input) do
  begin
    inword := false;
    while not eoln(input) do
    begin
      read(input, ch);
      if (ch >= 'A') and (ch <= 'Z') then ch := chr(ord(ch) - ord('A') + ord('a'));
      if (ch >= 'a') and (ch <= 'z') then letters[ch] := letters[ch] + 1;
      if (ch <> ' ') and not inword then words := words + 1;
      inword := ch <> ' '
    end;
    readln(input);
    lines := lines + 1
  end;
  writeln(output, lines, ' lines, ', words, ' words');
  for ch := 'a' to 'z' do
    if letters[ch] > 2 then writeln(ch, '*':letters[ch])
end.
