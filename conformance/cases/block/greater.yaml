version: 1
rule: block/greater
cases:
  - name: listing-2-e-ii-1
    why: Listing 2.e.ii.1.
    source: '{ if 4 > 5 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 4
        PUSH 5
        SWAP
        LT
        PUSH end
        BF
        end:
        HALT

  - name: truth-table
    why: Below, at and above the boundary.
    source: |
      {
        write (4 > 5 ? 1 : 0)
        write (5 > 5 ? 1 : 0)
        write (6 > 5 ? 1 : 0)
      }
    expect: {output: "001"}

  - name: left-first
    why: The operands are evaluated from left to right, although LT takes them the other way round.
    source: '{ function f(n : integer) : integer { write n return with n } write (f(2) > f(3) ? 1 : 0) }'
    expect: {output: "230"}
