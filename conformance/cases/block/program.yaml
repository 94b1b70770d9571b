version: 1
rule: block/program
cases:
  - name: empty
    why: The least program still sets the display and stops.
    source: '{ }'
    expect:
      code: |
        PUSHMT
        SETD 0
        HALT

  - name: routines-follow-halt
    why: A routine's code lies after the main program, so it runs only when it is called.
    source: '{ procedure p { write 1 } write 2 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 2
        PRINTI
        HALT
        PUSHMT
        PUSH 1
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 0
        SUB
        SETD 1
        PUSH 1
        PRINTI
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR
      output: "2"

  - name: statements-in-order
    why: Statements need no separator and run from first to last.
    source: '{ write 1 write 2 write 3 }'
    expect: {output: "123"}
