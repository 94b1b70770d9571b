version: 1
rule: block/function-exit
cases:
  - name: listing-3-c-4
    why: Listing 3.c.4.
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

  - name: leaves-only-the-value
    why: Parameters, variables and minor scopes go, and the operand that waits below stays.
    source: '{ function f(a : integer) : integer { var x[4] : integer { var y : integer return with a * 2 } } write 100 + f(3) }'
    expect: {output: "106"}
