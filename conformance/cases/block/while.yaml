version: 1
rule: block/while
cases:
  - name: test-first
    why: The test stands before the body, and a jump leads back to it.
    source: '{ while false do write 1 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        top:
        PUSH 0
        PUSH end
        BF
        PUSH 1
        PRINTI
        PUSH top
        BR
        end:
        HALT

  - name: counts
    why: The body runs for as long as the condition holds, which may be never.
    source: '{ var i : integer while i < 3 do { write i i := i + 1 } while i < 3 do write 9 }'
    expect: {output: "012"}
