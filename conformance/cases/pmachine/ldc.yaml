version: 1
rule: pmachine/ldc
cases:
  - name: integer
    why: The constant goes into a new cell above the old top.
    given: {sp: 0, store: {0: i 99}}
    code: ldc i -42
    steps: 1
    expect: {sp: 1, store: {1: i -42}}

  - name: first-cell
    why: SP starts at -1, so the first push fills cell 0.
    code: ldc i 7
    steps: 1
    expect: {sp: 0, store: {0: i 7}}

  - name: real
    why: The letter gives the new cell its tag.
    given: {sp: 0, store: {0: i 99}}
    code: ldc r 2.5
    steps: 1
    expect: {sp: 1, store: {1: r 2.5}}

  - name: true
    why: True is written t.
    given: {sp: 0, store: {0: i 99}}
    code: ldc b t
    steps: 1
    expect: {sp: 1, store: {1: b t}}

  - name: false
    why: False is written f.
    given: {sp: 0, store: {0: i 99}}
    code: ldc b f
    steps: 1
    expect: {sp: 1, store: {1: b f}}

  - name: character
    why: A character constant stands between apostrophes.
    given: {sp: 0, store: {0: i 99}}
    code: ldc c 'x'
    steps: 1
    expect: {sp: 1, store: {1: "c 'x'"}}

  - name: character-escape
    why: An escape names a character that cannot stand in a line.
    code: ldc c '\n'
    steps: 1
    expect: {sp: 0, store: {0: c 10}}

  - name: address
    why: An address constant is pushed without reading the cell that it names.
    given: {sp: 0, store: {0: i 99}}
    code: ldc a 12
    steps: 1
    expect: {sp: 1, store: {1: a 12}}

  - name: code-address
    why: A label as a constant is how a procedure is passed as a parameter.
    given: {sp: 0, store: {0: i 99}}
    code: |
      ldc a body
      stp
      body: stp
    steps: 1
    expect: {sp: 1, store: {1: a 2}}

  - name: untyped-integer
    why: Without a letter the literal's form gives the tag.
    given: {sp: 0, store: {0: i 99}}
    code: ldc 7
    steps: 1
    expect: {sp: 1, store: {1: i 7}}

  - name: least-integer
    why: The sign is part of the literal, so the least integer can be written.
    code: ldc i -2147483648
    steps: 1
    expect: {sp: 0, store: {0: i -2147483648}}

  - name: too-large
    why: A constant is held to the same range as a result.
    code: ldc i 2147483648
    steps: 1
    expect: {trap: overflow}

  - name: too-large-wraps
    why: With wrapping a constant is cut to the chosen width.
    choices: {int-bits: 16, overflow: wrap}
    code: ldc i 40000
    steps: 1
    expect: {sp: 0, store: {0: i -25536}}

  - name: wide-constant
    why: Whether a constant fits depends on the chosen width.
    choices: {int-bits: 64}
    code: ldc i 5000000000
    steps: 1
    expect: {sp: 0, store: {0: i 5000000000}}

  - name: last-cell
    why: The stack may fill the store to its last cell.
    choices: {store-size: 3}
    given: {sp: 1, store: {0: i 99, 1: i 98}}
    code: ldc i 7
    steps: 1
    expect: {sp: 2, store: {2: i 7}}

  - name: full-store
    why: SP may not pass the store's end.
    choices: {store-size: 2}
    given: {sp: 1, store: {0: i 99, 1: i 98}}
    code: ldc i 7
    steps: 1
    expect: {trap: store-overflow}

  - name: heap-not-checked
    why: A push looks at neither EP nor NP, so only a correct sep protects the heap.
    choices: {store-size: 4}
    given: {sp: 1, ep: 1, np: 2, store: {0: i 99, 1: i 98, 2: i 5}}
    code: ldc i 7
    steps: 1
    expect: {sp: 2, store: {2: i 7}}
