version: 1
rule: block/or
cases:
  - name: harmless-operand
    why: A right operand that can neither trap nor call is simply evaluated.
    source: '{ if true or false then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH 0
        OR
        PUSH end
        BF
        end:
        HALT

  - name: operand-that-can-trap
    why: Arithmetic on the right is jumped over.
    source: '{ if true or 1 / 0 = 2 then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        DUP
        PUSH 0
        EQ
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

  - name: truth-table
    why: Both forms of the template give the same four values.
    source: |
      {
        write (false or false ? 1 : 0)
        write (false or true ? 1 : 0)
        write (true or false ? 1 : 0)
        write (true or true ? 1 : 0)
        write (false or 1 + 1 = 3 ? 1 : 0)
        write (false or 1 + 1 = 2 ? 1 : 0)
        write (true or 1 + 1 = 3 ? 1 : 0)
        write (true or 1 + 1 = 2 ? 1 : 0)
      }
    expect: {output: "01110111"}
