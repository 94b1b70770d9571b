version: 1
rule: pascal/procedure
cases:
  - name: code
    why: Inner procedures lie between the `ujp` and the body, and a function ends in `retf`.
    source: |
      procedure p(x: integer); var y, z: char;
        function f: real; begin f := 0.5 end;
      begin x := 1 + 2 end;
      begin end.
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 8
        sep 3
        ujp p_body
        f: ssp 5
        sep 1
        ujp f_body
        f_body: ldc r 0.5
        str r 0 0
        retf
        p_body: lda 0 5
        ldc i 1
        ldc i 2
        add i
        sto i
        retp
        main:
        stp

  - name: frame-for-each-call
    why: A recursive call leaves its caller's variables alone.
    source: "procedure p(n: integer); var x: integer; begin x := n; if n > 0 then p(n - 1); write(x) end; begin p(2) end."
    expect: {output: "012"}

  - name: forward
    why: Two procedures can call each other.
    source: |
      function odds(n: integer): boolean; forward;
      function even(n: integer): boolean; begin if n = 0 then even := true else even := odds(n - 1) end;
      function odds; begin if n = 0 then odds := false else odds := even(n - 1) end;
      begin write(even(7)) end.
    expect: {output: "FALSE"}

  - name: endless-recursion
    why: The stack meets the heap.
    choices: {store-size: 200}
    source: "procedure p; begin p end; begin p end."
    expect: {trap: store-overflow}
---
version: 1
rule: pascal/call
cases:
  - name: code
    why: "`mst` counts the links to the declaring block, and `cup` the cells of the arguments."
    source: |
      procedure p(x, y: integer); begin end;
      procedure q; begin p(1, 2) end;
      begin q end.
    expect:
      code: |
        ssp 5
        sep 5
        ujp main
        p: ssp 7
        sep 0
        ujp p_body
        p_body:
        retp
        q: ssp 5
        sep 7
        ujp q_body
        q_body: mst 1
        ldc i 1
        ldc i 2
        cup 2 p
        retp
        main: mst 0
        cup 0 q
        stp

  - name: inside-arguments
    why: A call in an argument builds its frame above the unfinished one.
    source: "function f(x, y: integer): integer; begin f := 10 * x + y end; begin write(1 + f(f(1, 2), f(0, 3))) end."
    expect: {output: "124"}
---
version: 1
rule: pascal/formal-call
cases:
  - name: code
    why: The result stays on the stack, and counts toward `sep`.
    source: "procedure p(function f(x: integer): integer); begin write(f(1) + f(2)) end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        p: ssp 7
        sep 7
        ujp p_body
        p_body: mstf 0 5
        ldc i 1
        smp 1
        cupi 0 5
        mstf 0 5
        ldc i 2
        smp 1
        cupi 0 5
        add i
        out i
        retp
        main:
        stp

  - name: from-an-inner-procedure
    why: The parameter is found through the static links of the caller.
    source: |
      procedure show(n: integer); begin write(n) end;
      procedure p(procedure act(n: integer));
        procedure q; begin act(4) end;
      begin q end;
      begin p(show) end.
    expect: {output: "4"}
---
version: 1
rule: pascal/program
cases:
  - name: code
    why: The procedures are jumped over, and the end is `stp`.
    source: "program e(input, output); var x, y: real; procedure p; begin end; begin end."
    expect:
      code: |
        ssp 7
        sep 0
        ujp main
        p: ssp 5
        sep 0
        ujp p_body
        p_body:
        retp
        main:
        stp

  - name: registers
    why: The frame has the mark and two variables, and EP leaves room for three operands.
    source: "var x, y: integer; begin x := 1 + 2; write(x) end."
    expect: {output: "3", sp: 6, mp: 0, ep: 9}
---
version: 1
rule: pascal/result
cases:
  - name: code
    why: An inner procedure reaches the result through the static link.
    source: "function f: integer; procedure p; begin f := 2 end; begin f := 1 end; begin end."
    expect:
      code: |
        ssp 5
        sep 0
        ujp main
        f: ssp 5
        sep 1
        ujp f_body
        p: ssp 5
        sep 1
        ujp p_body
        p_body: ldc i 2
        str i 1 0
        retp
        f_body: ldc i 1
        str i 0 0
        retf
        main:
        stp

  - name: last-one-counts
    why: The function goes on after setting its result.
    source: "function f: integer; procedure p; begin f := 2 end; begin f := 1; p end; begin write(f) end."
    expect: {output: "2"}
