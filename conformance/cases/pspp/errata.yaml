version: 1
rule: pspp/errata/deref-count
cases:
  - name: two-levels-up
    why: With one load too few, 7 lands in the main block's frame and X keeps its value.
    source: "in/out X; proc P(;); X := 7; P(;)."
    input: "5"
    expect: {output: "7\n"}
    literal:
      expect: {output: "5\n"}
---
version: 1
rule: pspp/errata/forwarded-var-parameter
cases:
  - name: passed-on
    why: Given the address of V's own cell, Q overwrites the pointer and not X.
    source: "in/out X; proc Q(; var W); W := 7; proc P(; var V); Q(; V); P(; X)."
    input: "5"
    expect: {output: "7\n"}
    literal:
      expect: {output: "5\n"}
---
version: 1
rule: pspp/errata/call-arity
cases:
  - name: missing-argument
    why: P's RET drops a parameter that was never pushed, and so frees E, which LIT 1 then overwrites.
    source: "in/out X; var E; proc P(A;); X := X; E := 7; P(;); X := 1 + E."
    input: "5"
    expect: {error: "takes 1 value and 0 var"}
    literal:
      expect: {output: "2\n"}
---
version: 1
rule: pspp/errata/example-comma
cases:
  - name: factorial
    why: With a comma, E is a second value argument, and F's var parameter gets none.
    source: |
      in/out X;
      var E;
      proc F(X; var V);
        if 1 < X then (V := V * X; F(X - 1; V));
      E := 1;
      F(X; E);
      X := E.
    input: "5"
    expect: {output: "120\n"}
    literal:
      source: |
        in/out X;
        var E;
        proc F(X; var V);
          if 1 < X then (V := V * X; F(X - 1; V));
        E := 1;
        F(X, E);
        X := E.
      expect: {error: "takes 1 value and 1 var"}
