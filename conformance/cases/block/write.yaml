version: 1
rule: block/write
cases:
  - name: integer-and-newline
    why: A newline is the character 10.
    source: '{ write 5, newline }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 5
        PRINTI
        PUSH 10
        PRINTC
        HALT
      output: "5\n"

  - name: one-at-a-time
    why: An output is printed before the next is evaluated, with nothing between them.
    source: '{ function f : integer { write "f" return with 2 } write 1, f, newline }'
    expect: {output: "1f2\n"}
