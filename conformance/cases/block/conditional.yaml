version: 1
rule: block/conditional
cases:
  - name: listing-2-g-1
    why: Listing 2.g.1, with the condition pushed before the target.
    source: '{ write (true ? 7 : 9) }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 1
        PUSH no
        BF
        PUSH 7
        PUSH end
        BR
        no:
        PUSH 9
        end:
        PRINTI
        HALT
      output: "7"

  - name: one-arm-only
    why: The arm that is not chosen is not evaluated.
    source: '{ write (true ? 7 : 1 / 0), (false ? 1 / 0 : 9) }'
    expect: {output: "79"}
