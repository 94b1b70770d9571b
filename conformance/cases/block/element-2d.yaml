version: 1
rule: block/element-2d
cases:
  - name: listing-2-c-i-2
    why: Listing 2.c.i.2.
    source: '{ var y[3..10, 7..12] : integer write y[4, 11] }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 48
        DUPN
        ADDR 0 0
        PUSH 4
        PUSH 3
        SUB
        PUSH 6
        MUL
        PUSH 11
        PUSH 7
        SUB
        ADD
        ADD
        LOAD
        PRINTI
        HALT
      output: "0"

  - name: lower-bounds-0
    why: Neither lower bound of 0 is subtracted.
    source: '{ var y[0..1, 0..2] : integer write y[1, 2] }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 6
        DUPN
        ADDR 0 0
        PUSH 1
        PUSH 3
        MUL
        PUSH 2
        ADD
        ADD
        LOAD
        PRINTI
        HALT
      output: "0"

  - name: rows-do-not-overlap
    why: The end of one row and the start of the next are different words.
    source: '{ var y[2, -1..1], z : integer y[1, 1] := 4 y[2, -1] := 5 y[2, 1] := 6 write y[1, 1], y[2, -1], y[2, 1], z }'
    expect: {output: "4560"}
