version: 1
rule: block/missing-return
cases:
  - name: before-the-exit-code
    why: The trap lies between the last statement and the exit code, where a return jumps over it.
    source: '{ function f : boolean { if false then return with true } { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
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
        PUSH 0
        PUSH end
        BF
        PUSH 1
        PUSH cleanup
        BR
        end:
        PUSH undefined
        NEG
        cleanup:
        ADDR 1 -1
        SWAP
        STORE
        PUSHMT
        ADDR 1 0
        SUB
        POPN
        SWAP
        BR

  - name: only-when-reached
    why: The first call returns a value, and the second does not.
    source: '{ function f(b : boolean) : integer { if b then return with 1 } write f(true), f(false) }'
    expect: {output: "1", trap: undefined-value}
