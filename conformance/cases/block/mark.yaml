version: 1
rule: block/mark
cases:
  - name: two-words
    why: The return address comes first, then room for the static link.
    source: '{ procedure p { } p }'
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
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR

  - name: one-for-each-call
    why: Each active call returns to its own caller.
    source: '{ procedure p(n : integer) { if n > 0 then p(n - 1) write n } p(3) }'
    expect: {output: "0123"}
