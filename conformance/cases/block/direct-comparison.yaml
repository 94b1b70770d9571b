version: 1
rule: block/direct-comparison
cases:
  - name: listing-2-e-i-1
    why: Listing 2.e.i.1.
    source: '{ if 4 < 5 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 4
        PUSH 5
        LT
        PUSH end
        BF
        end:
        HALT

  - name: equal
    why: Equality is EQ.
    source: '{ if 4 = 5 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 4
        PUSH 5
        EQ
        PUSH end
        BF
        end:
        HALT

  - name: truth-table
    why: Each comparison below, at and above the boundary, and equality of truth values.
    source: |
      {
        write (4 < 5 ? 1 : 0)
        write (5 < 5 ? 1 : 0)
        write (6 < 5 ? 1 : 0)
        write (4 = 5 ? 1 : 0)
        write (5 = 5 ? 1 : 0)
        write (6 = 5 ? 1 : 0)
        write (false = false ? 1 : 0)
      }
    expect: {output: "1000101"}
