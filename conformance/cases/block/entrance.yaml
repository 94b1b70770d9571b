version: 1
rule: block/entrance
cases:
  - name: level-2
    why: A routine inside another takes its static link from register 1 and sets register 2.
    source: '{ procedure p { procedure q(a : integer, b : boolean) { } { } } { } }'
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
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR
        PUSHMT
        PUSH 3
        SUB
        ADDR 1 0
        STORE
        PUSHMT
        PUSH 2
        SUB
        SETD 2
        PUSHMT
        ADDR 2 -1
        SUB
        POPN
        BR

  - name: static-not-dynamic
    why: show is called by a routine that has an x of its own, and still sees the x of p.
    source: |
      {
        procedure nothing { }
        procedure p(x : integer) {
          procedure show { nothing write x }
          procedure q(x : integer) { show }
          q(2)
        }
        p(1)
      }
    expect: {output: "1"}
