version: 1
rule: block/start
cases:
  - name: sets-register-0
    why: The display is set before the first variable is pushed.
    source: '{ var x : integer write x }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 1
        DUPN
        ADDR 0 0
        LOAD
        PRINTI
        HALT
      output: "0"

  - name: globals-reachable
    why: A routine reaches the main program's variables through register 0.
    source: '{ var x : integer procedure p { x := 8 } p write x }'
    expect: {output: "8"}
