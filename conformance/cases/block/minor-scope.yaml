version: 1
rule: block/minor-scope
cases:
  - name: listings-1-c
    why: "Listings 1.c.1 and 1.c.2: z and w share the word after y."
    source: |
      {
        var x, y[3] : integer
        { var z : integer z := z }
        { var w : integer w := w }
      }
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 4
        DUPN
        PUSH 0
        PUSH 1
        DUPN
        ADDR 0 4
        ADDR 0 4
        LOAD
        STORE
        PUSH 1
        POPN
        PUSH 0
        PUSH 1
        DUPN
        ADDR 0 4
        ADDR 0 4
        LOAD
        STORE
        PUSH 1
        POPN
        HALT

  - name: shadows-and-resets
    why: The inner x is another variable, and is 0 at each entry.
    source: |
      {
        var x : integer
        while x < 2 do {
          x := x + 1
          { var x : integer write x x := 9 }
          write x
        }
      }
    expect: {output: "0102"}

  - name: holds-a-routine
    why: A routine declared in a minor scope reaches that scope's variables.
    source: '{ var x : integer { var y : integer procedure p { y := y + 3 } p p write x, y } }'
    expect: {output: "06"}
