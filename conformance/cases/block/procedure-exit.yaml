version: 1
rule: block/procedure-exit
cases:
  - name: listing-3-c-2
    why: Listing 3.c.2.
    source: '{ procedure p { var x, y[10] : integer write 0 } p }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH back
        PUSH 0
        PUSH p
        BR
        back:
        HALT
        p:
        PUSHMT
        PUSH 1
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 0
        SUB
        SETD 1
        PUSH 0
        PUSH 11
        DUPN
        PUSH 0
        PRINTI
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR
      output: "0"

  - name: drops-minor-scopes
    why: The count comes from the display, so it includes a minor scope that is still open.
    source: '{ procedure p(a : integer) { { var y[5] : integer y[1] := 7 return } } p(1) { var z : integer write z } }'
    expect: {output: "0"}
