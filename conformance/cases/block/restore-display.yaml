version: 1
rule: block/restore-display
cases:
  - name: level-1
    why: One parameter, one waiting operand and the result lie above the frame's base.
    source: '{ function f(a : integer) : integer { return with 10 + f(a) } { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        HALT
        f:
        PUSHMT
        PUSH 2
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 1
        SUB
        SETD 1
        PUSH 10
        PUSH back
        PUSH 0
        ADDR 1 0
        LOAD
        PUSH f
        BR
        back:
        PUSHMT
        PUSH 3
        SUB
        SETD 1
        ADDR 1 -1
        LOAD
        SETD 0
        ADD
        PUSH cleanup
        BR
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

  - name: level-2
    why: The static links are followed from the caller's level down to 0.
    source: '{ procedure p { procedure q { p } { } } { } }'
    expect:
      code: |
        PUSHMT
        SETD 0
        HALT
        p:
        PUSHMT
        PUSH 1
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 0
        SUB
        SETD 1
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR
        PUSHMT
        PUSH 1
        SUB
        ADDR 1 0
        STORE
        PUSHMT
        PUSH 0
        SUB
        SETD 2
        PUSH back
        PUSH 0
        PUSH p
        BR
        back:
        PUSHMT
        PUSH 0
        SUB
        SETD 2
        ADDR 2 -1
        LOAD
        SETD 1
        ADDR 1 -1
        LOAD
        SETD 0
        PUSHMT
        ADDR 2 -1
        SUB
        POPN
        BR

  - name: outer-levels
    why: The call from level 2 starts another p and another q, so both registers must be put back.
    source: |
      {
        procedure p(n : integer) {
          procedure q(m : integer) { if n > 1 then p(n - 1) write n, m }
          q(n + 5)
        }
        p(2)
      }
    expect: {output: "1627"}

  - name: every-kind-of-waiting-word
    why: The calls run above an array's address, a row's offset, a mark, an argument and the 1 of a negation.
    source: |
      {
        function same(n : integer) : integer { return with n }
        function sum(a : integer, b : integer) : integer { return with a + b }
        procedure p(k : integer) {
          var m[2, 2] : integer
          {
            var t : integer
            m[same(1), same(2)] := sum(same(3), same(4)) + k
            if not (same(1) >= same(2)) then write m[1, 2], t
          }
        }
        p(1)
      }
    expect: {output: "80"}
