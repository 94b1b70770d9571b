version: 1
rule: block/if
cases:
  - name: without-else
    why: A false condition jumps past the statement.
    source: '{ if true then write 1 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH end
        BF
        PUSH 1
        PRINTI
        end:
        HALT
      output: "1"

  - name: with-else
    why: The first statement jumps over the second.
    source: '{ if false then write 1 else write 2 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH no
        BF
        PUSH 1
        PRINTI
        PUSH end
        BR
        no:
        PUSH 2
        PRINTI
        end:
        HALT
      output: "2"

  - name: else-takes-the-nearest
    why: An else belongs to the nearest if.
    source: '{ if false then if true then write 1 else write 2 if true then if false then write 3 else write 4 }'
    expect: {output: "4"}
