version: 1
rule: block/call
cases:
  - name: listing-3-b-1
    why: Listing 3.b.1.
    source: '{ procedure p(a : integer) { } p(7) }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH back
        PUSH 0
        PUSH 7
        PUSH p
        BR
        back:
        HALT
        p:
        PUSHMT
        PUSH 2
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 1
        SUB
        SETD 1
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR

  - name: by-value-in-order
    why: Arguments are evaluated from left to right, and assigning to a parameter changes only the copy.
    source: |
      {
        var x : integer
        function next : integer { x := x + 1 return with x }
        procedure p(a : integer, b : integer, c : integer) { write a, b, c c := 9 }
        p(next, next, x)
        write x
      }
    expect: {output: "1222"}
