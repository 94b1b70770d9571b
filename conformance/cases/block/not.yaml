version: 1
rule: block/not
cases:
  - name: listing-2-f-2
    why: Listing 2.f.2.
    source: '{ if not false then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH 0
        SUB
        PUSH end
        BF
        end:
        HALT

  - name: truth-table
    why: It takes a whole comparison, but not a conjunction.
    source: |
      {
        write (not false ? 1 : 0)
        write (not true ? 1 : 0)
        write (not 1 = 2 ? 1 : 0)
        write (not false and false ? 1 : 0)
      }
    expect: {output: "1010"}
