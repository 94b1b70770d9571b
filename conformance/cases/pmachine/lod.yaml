version: 1
rule: pmachine/lod
cases:
  - name: local
    why: At depth 0 the offset counts from MP.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lod i 0 5
    steps: 1
    expect: {sp: 30, store: {30: i 55}}

  - name: one-level-up
    why: The static link leads to the enclosing procedure and not to the caller.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lod i 1 5
    steps: 1
    expect: {sp: 30, store: {30: i 33}}

  - name: two-levels-up
    why: Each level of nesting costs one static link.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lod i 2 5
    steps: 1
    expect: {sp: 30, store: {30: i 22}}

  - name: global
    why: The chain ends at the main program's frame in cell 0.
    given: {sp: 29, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55}}
    code: lod i 3 5
    steps: 1
    expect: {sp: 30, store: {30: i 11}}

  - name: real
    why: At depth 0 no link is read.
    given: {sp: 12, mp: 6, store: {11: i 99, 12: r 2.5}}
    code: lod r 0 6
    steps: 1
    expect: {sp: 13, store: {13: r 2.5}}

  - name: boolean
    why: One offset names different variables at different depths.
    given: {sp: 11, mp: 6, store: {5: b t, 7: a 0, 11: b f}}
    code: lod b 1 5
    steps: 1
    expect: {sp: 12, store: {12: b t}}

  - name: character
    why: The main program's variables are locals of the frame at 0.
    given: {sp: 6, store: {5: "c 'x'", 6: i 99}}
    code: lod c 0 5
    steps: 1
    expect: {sp: 7, store: {7: "c 'x'"}}

  - name: var-parameter
    why: A var parameter holds an address, which lod loads without following it.
    given: {sp: 11, mp: 6, store: {5: i 42, 11: a 5}}
    code: lod a 0 5
    steps: 1
    expect: {sp: 12, store: {12: a 5}}

  - name: untyped-undefined
    why: With no type letter there is no condition, so even an undefined cell is loaded.
    given: {sp: 11, mp: 6, store: {12: i 7}}
    code: lod 0 5
    steps: 1
    expect: {sp: 12, store: {12: undefined}}

  - name: wrong-type
    why: The loaded cell must have the result's type.
    given: {sp: 11, mp: 6, store: {11: i 7}}
    code: lod r 0 5
    steps: 1
    expect: {trap: type-mismatch}

  - name: integer-link
    why: A static link that was overwritten with an integer is not followed.
    given: {sp: 11, mp: 6, store: {5: i 42, 7: i 0}}
    code: lod i 1 5
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-variable
    why: A local variable has no value until it is assigned.
    given: {sp: 11, mp: 6}
    code: lod i 0 5
    steps: 1
    expect: {trap: undefined-value}

  - name: link-beyond-main
    why: The main program has no static link to follow.
    given: {sp: 11, mp: 6, store: {5: i 42, 7: a 0}}
    code: lod i 2 5
    steps: 1
    expect: {trap: undefined-value}

  - name: past-the-store
    why: The offset is checked against the store and not against the frame.
    choices: {store-size: 64}
    given: {sp: 11, mp: 6}
    code: lod i 0 58
    steps: 1
    expect: {trap: bad-address}

  - name: full-store
    why: The copy needs a cell of its own.
    choices: {store-size: 12}
    given: {sp: 11, mp: 6, store: {11: i 7}}
    code: lod i 0 5
    steps: 1
    expect: {trap: store-overflow}
