version: 1
rule: block/negated-comparison
cases:
  - name: listing-2-e-iii-1
    why: Listing 2.e.iii.1.
    source: '{ if 4 >= 5 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH 4
        PUSH 5
        LT
        SUB
        PUSH end
        BF
        end:
        HALT

  - name: at-most
    why: At most is the opposite of greater.
    source: '{ if 4 <= 5 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH 4
        PUSH 5
        SWAP
        LT
        SUB
        PUSH end
        BF
        end:
        HALT

  - name: not-equal
    why: Not equal is the opposite of equal.
    source: '{ if 4 not = 5 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH 4
        PUSH 5
        EQ
        SUB
        PUSH end
        BF
        end:
        HALT

  - name: truth-table
    why: Each comparison below, at and above the boundary.
    source: |
      {
        write (4 >= 5 ? 1 : 0)
        write (5 >= 5 ? 1 : 0)
        write (6 >= 5 ? 1 : 0)
        write (4 <= 5 ? 1 : 0)
        write (5 <= 5 ? 1 : 0)
        write (6 <= 5 ? 1 : 0)
        write (4 not = 5 ? 1 : 0)
        write (5 not = 5 ? 1 : 0)
        write (6 not = 5 ? 1 : 0)
      }
    expect: {output: "011110101"}
