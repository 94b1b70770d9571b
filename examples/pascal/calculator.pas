{ Evaluates one expression a line, by recursive descent. }
program calculator(input, output);
var ch: char;

procedure next;
begin
  repeat
    if eoln then ch := ';' else read(ch)
  until ch <> ' '
end;

function expression: integer; forward;

function factor: integer;
var n: integer;
begin
  case ch of
    '(': begin next; factor := expression(); next end;
    '-': begin next; factor := -factor() end;
    '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
      begin
        n := 0;
        while (ch >= '0') and (ch <= '9') do
        begin
          n := 10 * n + ord(ch) - ord('0');
          next
        end;
        factor := n
      end
  end
end;

function term: integer;
var n: integer;
begin
  n := factor;
  while (ch = '*') or (ch = '/') do
    if ch = '*' then begin next; n := n * factor end
    else begin next; n := n div factor end;
  term := n
end;

function expression;
var n: integer;
begin
  n := term;
  while (ch = '+') or (ch = '-') do
    if ch = '+' then begin next; n := n + term end
    else begin next; n := n - term end;
  expression := n
end;

begin
  while not eof do
  begin
    next;
    writeln(expression);
    readln
  end
end.
