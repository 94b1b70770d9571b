version: 1
rule: block/routine-variables
cases:
  - name: listing-3-b-2
    why: Listing 3.b.2, with five words for x[5] where it has six.
    source: |
      {
        procedure p(a : integer) { var x[5] : integer { } }
        p(7)
      }
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH back
        PUSH 0
        PUSH 7
        PUSH p
        BR
        back:
        HALT
        p:
        PUSHMT
        PUSH 2
        SUB
        ADDR 0 0
        STORE
        PUSHMT
        PUSH 1
        SUB
        SETD 1
        PUSH 0
        PUSH 5
        DUPN
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR

  - name: three-words
    why: Up to three words are pushed one by one.
    source: '{ procedure p { var x, y, z : integer { } } { } }'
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
        PUSH 0
        PUSH 0
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR

  - name: four-words
    why: From four words on, DUPN is shorter.
    source: '{ procedure p { var x[4] : integer { } } { } }'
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
        PUSH 4
        DUPN
        PUSHMT
        ADDR 1 -1
        SUB
        POPN
        BR

  - name: fresh-at-each-call
    why: The second call lies on the words of the first, and must not see its value.
    source: '{ procedure p { var x : integer write x x := 5 } p p }'
    expect: {output: "00"}
