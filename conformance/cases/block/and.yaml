version: 1
rule: block/and
cases:
  - name: listing-2-f-1
    why: Listing 2.f.1.
    source: '{ if true and false then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH 0
        ADD
        PUSH 2
        EQ
        PUSH end
        BF
        end:
        HALT

  - name: operand-that-can-trap
    why: Arithmetic on the right is jumped over.
    source: '{ if false and 1 / 0 = 2 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        DUP
        PUSH skip
        BF
        POP
        PUSH 1
        PUSH 0
        DIV
        PUSH 2
        EQ
        skip:
        PUSH end
        BF
        end:
        HALT

  - name: guards-a-subscript
    why: A subscript on the right is not used when the left operand is false.
    source: '{ var a[3], i : integer i := 9000 write (i <= 3 and a[i] = 0 ? 1 : 0) }'
    expect: {output: "0"}

  - name: truth-table
    why: Both forms of the template give the same four values.
    source: |
      {
        write (false and false ? 1 : 0)
        write (false and true ? 1 : 0)
        write (true and false ? 1 : 0)
        write (true and true ? 1 : 0)
        write (false and 1 + 1 = 3 ? 1 : 0)
        write (false and 1 + 1 = 2 ? 1 : 0)
        write (true and 1 + 1 = 3 ? 1 : 0)
        write (true and 1 + 1 = 2 ? 1 : 0)
      }
    expect: {output: "00010001"}
