version: 1
rule: block/element-1d
cases:
  - name: listing-2-c-i-1
    why: Listing 2.c.i.1, with the ADD that it lacks.
    source: '{ var y[3..10] : integer write y[4] }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 8
        DUPN
        ADDR 0 0
        PUSH 4
        PUSH 3
        SUB
        ADD
        LOAD
        PRINTI
        HALT
      output: "0"

  - name: listing-1-a-2
    why: Listing 1.a.2 gives y[2] as word 3. It is word 1 + 2 - 1.
    source: '{ var x, y[3] : integer function f : integer { return with y[2] } { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 4
        DUPN
        HALT
        PUSHMT
        PUSH 1
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 0
        SUB
        SETD 1
        ADDR 0 1
        PUSH 2
        PUSH 1
        SUB
        ADD
        LOAD
        PUSH cleanup
        BR
        PUSH undefined
        NEG
        cleanup:
        ADDR 1 -1
        SWAP
        STORE
        PUSHMT
        ADDR 1 0
        SUB
        POPN
        SWAP
        BR

  - name: lower-bound-0
    why: A lower bound of 0 is not subtracted.
    source: '{ var y[0..2] : integer write y[1] }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 3
        DUPN
        ADDR 0 0
        PUSH 1
        ADD
        LOAD
        PRINTI
        HALT
      output: "0"

  - name: negative-bounds
    why: The first and the last element stay inside the array.
    source: '{ var x, y[-2..1], z : integer y[-2] := 5 y[1] := 6 write x, y[-2], y[0], y[1], z }'
    expect: {output: "05060"}
