version: 1
rule: block/errata/element-offset
cases:
  - name: last-element
    why: Without the lower bound of 1 taken off, y[3] is the word after the array.
    source: '{ var y[3], z : integer z := 7 write y[3] }'
    expect: {output: "0"}
    literal:
      expect: {output: "7"}
---
version: 1
rule: block/errata/missing-add
cases:
  - name: listing-2-c-i-1
    why: LOAD takes the offset 1 for the address, and word 1 is the opcode of SETD.
    source: '{ var y[3..10] : integer write y[4] }'
    expect: {output: "0"}
    literal:
      expect: {output: "6"}
---
version: 1
rule: block/errata/branch-operands
cases:
  - name: false-condition
    why: BF takes the address for the condition. That is never 0, so it never jumps.
    source: '{ write (false ? 7 : 9) }'
    expect: {output: "9"}
    literal:
      expect: {output: "7"}
---
version: 1
rule: block/errata/no-short-circuit
cases:
  - name: guarded-division
    why: The left operand is there to keep the right from dividing by 0.
    source: '{ var z : integer write (z not = 0 and 1 / z = 1 ? 1 : 0) }'
    expect: {output: "0"}
    literal:
      expect: {trap: divide-by-zero}

  - name: needless-call
    why: A true left operand decides, so the function must not run.
    source: '{ function f : boolean { write "f" return with true } write (true or f ? 1 : 0) }'
    expect: {output: "1"}
    literal:
      expect: {output: "f1"}
---
version: 1
rule: block/errata/locals-count
cases:
  - name: stale-minor-scope
    why: The sixth word is where both minor scopes are addressed, and neither of them clears it.
    source: |
      {
        procedure p(a : integer) {
          var x[5] : integer
          { var y : integer y := 5 }
          { var z : integer write z }
        }
        p(7)
      }
    expect: {output: "0"}
    literal:
      expect: {output: "5"}
---
version: 1
rule: block/errata/three-pushes
cases:
  - name: one-variable-and-a-call
    why: After the call the frame is sought two words too high, and a 0 is taken for the static link.
    source: '{ procedure q { } procedure p { var x : integer x := 1 q write x } p }'
    expect: {output: "1"}
    literal:
      expect: {trap: bad-address}
---
version: 1
rule: block/errata/pending-operands
cases:
  - name: call-in-a-sum
    why: The 10 waits on the stack, so the frame is sought one word too high and a is taken for the static link.
    source: '{ function g : integer { return with 1 } procedure p(a : integer) { write 10 + g + a } p(5) }'
    expect: {output: "16"}
    literal:
      expect: {trap: bad-address}
---
version: 1
rule: block/errata/own-level
cases:
  - name: sibling-call
    why: Register 1 still points at q's dead frame, so p prints q's parameter and then computes a count of -1 for POPN.
    source: '{ procedure q(b : integer) { } procedure p(a : integer) { q(3) write a } p(7) }'
    expect: {output: "7"}
    literal:
      expect: {output: "3", trap: bad-operand}
---
version: 1
rule: block/errata/display-0-unset
cases:
  - name: one-variable
    why: The first ADDR finds register 0 unset.
    source: '{ var x : integer x := 1 write x }'
    expect: {output: "1"}
    literal:
      expect: {trap: undefined-value}
---
version: 1
rule: block/errata/function-end
cases:
  - name: untaken-return
    why: The exit code takes whatever is on top of the stack, here x, for the value.
    source: '{ function f : integer { var x : integer x := 4 if false then return with 1 } write f }'
    expect: {trap: undefined-value}
    literal:
      expect: {output: "4"}
---
version: 1
rule: block/errata/examples-do-not-parse
cases:
  - name: example-1-a
    why: Example 1.a has declarations and no statement.
    source: '{ var x, y[3] : integer function f : integer { return with y[2] } write f }'
    expect: {output: "0"}
    literal:
      source: '{ var x, y[3] : integer function f : integer { return with y[2] } }'
      expect: {error: "expected a statement"}

  - name: example-1-b
    why: Example 1.b has declarations and no statement.
    source: '{ var x, y[3] : integer function f : integer { var z : integer return with z } write f }'
    expect: {output: "0"}
    literal:
      source: '{ var x, y[3] : integer function f : integer { var z : integer return with z } }'
      expect: {error: "expected a statement"}

  - name: example-3-b-2
    why: Example 3.b.2 has a procedure with a declaration and no statement.
    source: '{ procedure p(a : integer) { var x[5] : integer write a } p(7) }'
    expect: {output: "7"}
    literal:
      source: '{ procedure p(a : integer) { var x[5] : integer } p(7) }'
      expect: {error: "expected a statement"}

  - name: example-3-c-1
    why: Example 3.c.1 has an if without then.
    source: '{ procedure p { if true then { return } } p }'
    expect: {output: ""}
    literal:
      source: '{ procedure p { if true { return } } p }'
      expect: {error: "expected `then`"}

  - name: example-3-c-3
    why: Examples 3.c.3 and 3.c.4, which are one program, have a declaration and no statement.
    source: '{ function f : integer { return with 7 } write f }'
    expect: {output: "7"}
    literal:
      source: '{ function f : integer { return with 7 } }'
      expect: {error: "expected a statement"}
