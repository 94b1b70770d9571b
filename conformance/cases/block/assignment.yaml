version: 1
rule: block/assignment
cases:
  - name: address-first
    why: STORE takes the address from below the value.
    source: '{ var x, y : integer y := 3 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 2
        DUPN
        ADDR 0 1
        PUSH 3
        STORE
        HALT

  - name: target-before-value
    why: The subscript is taken before the call on the right changes it.
    source: '{ var a[2], i : integer function f : integer { i := 2 return with 7 } i := 1 a[i] := f write a[1], a[2] }'
    expect: {output: "70"}
