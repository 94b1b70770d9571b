version: 1
rule: pmachine/sli
cases:
  - name: address
    why: Indexing ends by sliding the component's address over the descriptor's.
    given: {sp: 2, store: {0: i 99, 1: a 5, 2: a 23}}
    code: sli a
    steps: 1
    expect: {sp: 1, store: {1: a 23}}

  - name: integer
    why: The top moves down by exactly one cell.
    given: {sp: 3, store: {0: i 99, 1: i 98, 2: i 3, 3: i 7}}
    code: sli i
    steps: 1
    expect: {sp: 2, store: {2: i 7}}

  - name: real
    why: The letter describes the top, and the cell that is lost may have any type.
    given: {sp: 2, store: {0: i 99, 1: i 3, 2: r 2.5}}
    code: sli r
    steps: 1
    expect: {sp: 1, store: {1: r 2.5}}

  - name: boolean
    why: Two cells on the stack are enough.
    given: {sp: 1, store: {0: a 5, 1: b t}}
    code: sli b
    steps: 1
    expect: {sp: 0, store: {0: b t}}

  - name: character
    why: The lower cell takes the top's tag as well as its value.
    given: {sp: 2, store: {0: i 99, 1: b f, 2: "c 'x'"}}
    code: sli c
    steps: 1
    expect: {sp: 1, store: {1: "c 'x'"}}

  - name: untyped-undefined-top
    why: Without a letter an undefined cell is moved without complaint.
    given: {sp: 1, store: {0: i 3}}
    code: sli
    steps: 1
    expect: {sp: 0, store: {0: undefined}}

  - name: wrong-type
    why: It is the top that must agree with the letter.
    given: {sp: 1, store: {0: a 5, 1: i 7}}
    code: sli a
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-top
    why: A typed slide needs a value to move.
    given: {sp: 1, store: {0: i 3}}
    code: sli i
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-lower
    why: The condition asks for a value even in the cell that is overwritten.
    given: {sp: 1, store: {1: i 7}}
    code: sli i
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: There is no cell below cell 0 to slide into.
    given: {sp: 0, store: {0: i 7}}
    code: sli i
    steps: 1
    expect: {trap: stack-underflow}
