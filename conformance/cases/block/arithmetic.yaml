version: 1
rule: block/arithmetic
cases:
  - name: listing-2-d-1
    why: Listing 2.d.1.
    source: '{ var x, y : integer x := 4 + 9 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 2
        DUPN
        ADDR 0 0
        PUSH 4
        PUSH 9
        ADD
        STORE
        HALT

  - name: other-operators
    why: Only the last instruction differs, and products bind tighter.
    source: '{ write 9 - 8 * 7 / 6 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 9
        PUSH 8
        PUSH 7
        MUL
        PUSH 6
        DIV
        SUB
        PRINTI
        HALT
      output: "0"

  - name: from-the-left
    why: Operators group from the left, and a quotient is truncated.
    source: '{ write 9 - 4 - 3, " ", 100 / 10 / 5, " ", -7 / 2 }'
    expect: {output: "2 2 -3"}

  - name: overflow
    why: "-32768 is no integer."
    source: '{ write 1, -32767 - 1 }'
    expect: {output: "1", trap: overflow}

  - name: zero-divisor
    why: Dividing by 0 traps.
    source: '{ write 1 / 0 }'
    expect: {trap: divide-by-zero}
