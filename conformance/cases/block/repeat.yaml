version: 1
rule: block/repeat
cases:
  - name: test-last
    why: A false condition jumps back.
    source: '{ repeat write 1 until true }'
    expect:
      code: |
        PUSHMT
        SETD 0
        top:
        PUSH 1
        PRINTI
        PUSH 1
        PUSH top
        BF
        HALT
      output: "1"

  - name: at-least-once
    why: The body runs until the condition holds, and once even if it holds at the start.
    source: '{ var i : integer repeat write i i := i + 1 until i = 3 repeat write 9 until i = 3 }'
    expect: {output: "0129"}
