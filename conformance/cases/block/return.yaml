version: 1
rule: block/return
cases:
  - name: listing-3-c-1
    why: Listing 3.c.1.
    source: '{ procedure p { if true then { return } } p }'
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
        PUSH 1
        PUSH cleanup
        BF
        PUSH cleanup
        BR
        cleanup:
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR

  - name: leaves-loops
    why: A return inside a loop ends the whole procedure.
    source: '{ procedure p { while true do { write 1 return } write 2 } p write 3 }'
    expect: {output: "13"}
