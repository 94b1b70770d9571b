version: 1
rule: block/main-variables
cases:
  - name: listing-1-a-1
    why: "Listing 1.a.1: one word for x and three for y."
    source: '{ var x, y[3] : integer { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 4
        DUPN
        HALT

  - name: start-at-zero
    why: Every word starts as 0, which is false too.
    source: '{ var x, y[2], z[2, 2] : integer var b : boolean write x, y[2], z[2, 2], (b ? 1 : 0) }'
    expect: {output: "0000"}
