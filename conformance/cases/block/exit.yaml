version: 1
rule: block/exit
cases:
  - name: plain
    why: With no minor scope to leave, it is a jump.
    source: '{ repeat exit until false }'
    expect:
      code: |
        PUSHMT
        SETD 0
        top:
        PUSH end
        BR
        PUSH 0
        PUSH top
        BF
        end:
        HALT

  - name: frees-a-minor-scope
    why: The words are dropped only if the exit is taken.
    source: '{ while true do { var a[2] : integer exit when true } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        top:
        PUSH 1
        PUSH end
        BF
        PUSH 0
        PUSH 2
        DUPN
        PUSH 1
        PUSH stay
        BF
        PUSH 2
        POPN
        PUSH end
        BR
        stay:
        PUSH 2
        POPN
        PUSH top
        BR
        end:
        HALT

  - name: two-loops
    why: Leaving two loops frees both of their scopes, so the next scope gets fresh words.
    source: |
      {
        while true do {
          var a : integer
          a := 7
          repeat {
            var b : integer
            write 1
            exit 2 when a = 7
          } until true
          write 2
        }
        { var c : integer write c }
      }
    expect: {output: "10"}
