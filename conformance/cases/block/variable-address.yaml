version: 1
rule: block/variable-address
cases:
  - name: listing-1-b-1
    why: "Listing 1.b.1: a function's first variable is word 0 of level 1."
    source: |
      {
        var x, y[3] : integer
        function f : integer { var z : integer return with z }
        { }
      }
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
        PUSH 0
        ADDR 1 0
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

  - name: three-levels
    why: Each name is found at the level that declares it, and variables follow parameters.
    source: |
      {
        var g : integer
        procedure p(a : integer) {
          var x : integer
          procedure q(b : integer) { write g, a, x, b }
          x := 3
          q(4)
        }
        g := 1
        p(2)
      }
    expect: {output: "1234"}
