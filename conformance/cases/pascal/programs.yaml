version: 1
rule: pascal/programs
cases:
  - name: swap-through-var-parameters
    why: A var parameter is the caller's variable, and a value parameter a copy of it.
    source: |
      var a, b: integer;
      procedure swap(var x, y: integer; z: integer);
      begin z := x; x := y; y := z end;
      begin a := 1; b := 2; swap(a, b, a); write(a, ' ', b) end.
    expect: {output: "2 1"}

  - name: constants-divide-as-the-machine-does
    why: A quotient that the compiler works out must be the one that the code would compute.
    choices: {division: floor}
    source: |
      const q = (-7) div 2; r = (-7) mod 2;
      var n: integer;
      begin n := -7; write(q, ' ', n div 2, ' ', r, ' ', n mod 2) end.
    expect: {output: "-4 -4 1 1"}
