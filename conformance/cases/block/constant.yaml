version: 1
rule: block/constant
cases:
  - name: pushed
    why: An integer is pushed as it is, true as 1 and false as 0.
    source: '{ write 42 if true then { } if false then { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 42
        PRINTI
        PUSH 1
        PUSH a
        BF
        a:
        PUSH 0
        PUSH b
        BF
        b:
        HALT
      output: "42"

  - name: largest
    why: 32767 is the largest literal.
    source: '{ write 32767 }'
    expect: {output: "32767"}

  - name: too-large
    why: 32768 fits no word.
    source: '{ write 32768 }'
    expect: {error: "at most 32767"}

  - name: keyword-is-one-word
    why: Blanks may part a symbol but not a keyword, so `t rue` ends one statement and starts the next.
    source: '{ var t, rue, x : integer t := 4 x := t rue := 2 write x, rue }'
    expect: {output: "42"}
