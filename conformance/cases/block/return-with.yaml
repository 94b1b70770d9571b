version: 1
rule: block/return-with
cases:
  - name: listing-3-c-3
    why: Listing 3.c.3.
    source: '{ function f : integer { return with 7 } write f }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH back
        PUSH 0
        PUSH f
        BR
        back:
        PRINTI
        HALT
        f:
        PUSHMT
        PUSH 1
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 0
        SUB
        SETD 1
        PUSH 7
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
      output: "7"

  - name: first-one-wins
    why: Nothing after a return is run.
    source: '{ function f(b : boolean) : integer { if b then return with 1 write 0 return with 2 } write f(true), f(false) }'
    expect: {output: "102"}
