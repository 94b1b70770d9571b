version: 1
rule: block/value
cases:
  - name: listing-2-b-1
    why: Listing 2.b.1.
    source: '{ var x, y[3] : integer x := x }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 4
        DUPN
        ADDR 0 0
        ADDR 0 0
        LOAD
        STORE
        HALT

  - name: taken-at-once
    why: A left operand is loaded before a call on its right can change it.
    source: '{ var x : integer function f : integer { x := 5 return with 1 } write x + f, x }'
    expect: {output: "15"}
