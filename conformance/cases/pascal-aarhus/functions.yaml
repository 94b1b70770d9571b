version: 1
rule: pascal-aarhus/function
cases:
  - name: code
    why: Each is one instruction, or none.
    source: |
      var i: integer; x: real;
      begin i := 3; x := 1; write(ord(not odd(succ(pred(abs(-i))))), chr(trunc(abs(-x)))) end.
    expect:
      output: "0A"
      code: |
        .proc MAIN level=2 data=2
        LN 3
        SADI 2 1
        FLOATC 1
        SEVI 2 2
        LADI 2 1
        NEG
        ABS
        PLUSC -1
        PLUSC 1
        ODD
        NON
        OUTINT
        LEVI 2 2
        NEGEV
        ABSEV
        FIX
        OUTCH
        STOP
  - name: negative-arguments
    why: A negative number can be odd, and trunc goes toward zero.
    source: "var i: integer; begin i := -3; write(ord(odd(i)), abs(i), trunc(i / 2), succ('A')) end."
    expect: {output: "13-1B"}
---
version: 1
rule: pascal-aarhus/float
cases:
  - name: code
    why: Only a constant that fits a byte has FLOATC.
    source: "var x: real; begin x := -128; x := 128 end."
    expect:
      code: |
        .proc MAIN level=2 data=1
        FLOATC -128
        SEVI 2 1
        LN 128
        FLOAT
        SEVI 2 1
        STOP
  - name: beyond-16-bits
    why: Once converted, a product may pass what ADST holds.
    source: "var x: real; begin x := 30000; write(trunc(x * 30000 / 1000000.0)) end."
    expect: {output: "900"}
---
version: 1
rule: pascal-aarhus/sqr
cases:
  - name: code
    why: An integer is doubled on ADST, and a real through a scratch word.
    source: "begin write(sqr(3), trunc(sqr(1.5))) end."
    expect:
      output: "92"
      code: |
        .const real 1.5
        .proc MAIN level=2 data=2
        LN 3
        DOUBLE
        MULT
        OUTINT
        LEVI 1 1
        SEVI 2 1
        LEVI 2 1
        LEVI 2 1
        MULTEV
        FIX
        OUTINT
        STOP
  - name: evaluated-once
    why: The function is called once, and nested squares share the scratch word.
    source: |
      function f: real; begin write('F'); f := 2 end;
      begin write(trunc(sqr(sqr(f) + sqr(1.0)))) end.
    expect: {output: "F25"}
---
version: 1
rule: pascal-aarhus/round
cases:
  - name: code
    why: A half with the argument's sign is added.
    source: "var x: real; begin x := 1; write(round(x)) end."
    expect:
      output: "1"
      code: |
        .const real 0.5
        .proc MAIN level=2 data=3
        FLOATC 1
        SEVI 2 1
        LEVI 2 1
        SEVI 2 2
        LEVI 2 2
        LEVI 2 2
        FLOATC 0
        LTEV
        LEVI 1 1
        JMPF l
        NEGEV
        l: PLUSEV
        FIX
        OUTINT
        STOP
  - name: halves
    why: A half goes away from zero.
    source: "begin write(round(2.5), ' ', round(-2.5), ' ', round(2.25), ' ', round(-0.25)) end."
    expect: {output: "3 -3 2 0"}
