version: 1
rule: pmachine/errata/movd-descriptor
cases:
  - name: callee-changes-its-copy
    why: A store into a value parameter must leave the caller's array as it was.
    code: |
      ssp 10
      ldc i 1
      sro i 5       ; the caller's array has one element, in cell 5
      mst 0
      ldc a 5       ; its descriptor: start, size, subtrahend
      ldc i 1
      ldc i 0
      cup 3 callee
      ldo i 5
      out i
      stp
      callee: ssp 8
      movd 5
      lod a 0 5
      ldc i 9
      sto i
      retp
    expect: {output: "1"}
    literal:
      expect: {output: "9"}
---
version: 1
rule: pmachine/errata/ldd-bracket
cases:
  - name: selects-a-field
    why: The operand selects a cell of the descriptor, here the 7 in its third.
    given: {sp: 5, store: {0: a 20, 1: i 6, 2: i 7, 3: a 0, 4: a 20, 5: i 1}}
    code: ldd 2
    steps: 1
    expect: {sp: 6, store: {6: i 7}}
    literal:
      expect: {sp: 6, store: {6: i 22}}
---
version: 1
rule: pmachine/errata/inc-dec-operand
cases:
  - name: field-offset
    why: Scheme 24 adds a field's offset with one inc, and scheme 18 subtracts with one dec.
    code: |
      ldc i 10
      inc i 5
      dec i 2
      out i
      stp
    expect: {output: "13"}
    literal:
      expect: {output: "10"}
---
version: 1
rule: pmachine/errata/chk-condition
cases:
  - name: index-above-an-address
    why: Scheme 18b checks an index while the array's address lies under it.
    given: {sp: 1, store: {0: a 10, 1: i 2}}
    code: chk 1 3
    steps: 1
    expect: {}
    literal:
      expect: {trap: type-mismatch}
---
version: 1
rule: pmachine/errata/ixa-condition
cases:
  - name: integer-index
    why: Every index that a scheme computes is an integer.
    given: {sp: 1, store: {0: a 10, 1: i 2}}
    code: ixa 3
    steps: 1
    expect: {sp: 0, store: {0: a 16}}
    literal:
      expect: {trap: type-mismatch}
---
version: 1
rule: pmachine/errata/ixj-condition
cases:
  - name: boolean-index
    why: Only an integer can select an entry of a jump table.
    code: |
      ldc b t
      ixj table
      table: stp
      stp
    expect: {trap: type-mismatch}
    literal:
      expect: {pc: 4}
---
version: 1
rule: pmachine/errata/str-condition
cases:
  - name: boolean-stored-as-integer
    why: The type letter of str is checked like that of sto and sro.
    code: |
      ssp 6
      ldc b t
      str i 0 5
      stp
    expect: {trap: type-mismatch}
    literal:
      expect: {store: {5: b t}}
---
version: 1
rule: pmachine/errata/neg-sign
cases:
  - name: changes-the-sign
    why: Scheme 7 translates a unary minus to neg and nothing else.
    code: |
      ldc i 7
      neg i
      out i
      stp
    expect: {output: "-7"}
    literal:
      expect: {output: "7"}
