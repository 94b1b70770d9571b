version: 1
rule: pmachine/str
cases:
  - name: local
    why: The top is popped into the current frame.
    given: {sp: 30, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55, 30: i 42}}
    code: str i 0 5
    steps: 1
    expect: {sp: 29, store: {29: i 42}}

  - name: one-level-up
    why: The static link leads to the enclosing procedure and not to the caller.
    given: {sp: 30, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55, 30: i 42}}
    code: str i 1 5
    steps: 1
    expect: {sp: 29, store: {17: i 42}}

  - name: two-levels-up
    why: Only the frame at the end of the chain is written.
    given: {sp: 30, mp: 24, ep: 36, store: {5: i 11, 7: a 0, 11: i 22, 13: a 6, 17: i 33, 23: i 44, 25: a 12, 26: a 18, 29: i 55, 30: i 42}}
    code: str i 2 5
    steps: 1
    expect: {sp: 29, store: {11: i 42}}

  - name: function-result
    why: A function's result goes into the first cell of its frame.
    given: {sp: 11, mp: 6, store: {11: r 2.5}}
    code: str r 0 0
    steps: 1
    expect: {sp: 10, store: {6: r 2.5}}

  - name: boolean-changes-tag
    why: The old contents are not checked, so the cell takes the tag of the new value.
    given: {sp: 12, mp: 6, store: {11: i 7, 12: b t}}
    code: str b 0 5
    steps: 1
    expect: {sp: 11, store: {11: b t}}

  - name: character
    why: A procedure reaches a global through its static link.
    given: {sp: 11, mp: 6, store: {7: a 0, 11: "c 'x'"}}
    code: str c 1 5
    steps: 1
    expect: {sp: 10, store: {5: "c 'x'"}}

  - name: address
    why: The address on top is the value here and not the target.
    given: {sp: 13, mp: 6, store: {13: a 5}}
    code: str a 0 6
    steps: 1
    expect: {sp: 12, store: {12: a 5}}

  - name: untyped-undefined
    why: An untyped store moves an undefined cell without complaint.
    given: {sp: 12, mp: 6, store: {11: i 7}}
    code: str 0 5
    steps: 1
    expect: {sp: 11, store: {11: undefined}}

  - name: wrong-type
    why: The type that one copy prints as the result is the condition on the top.
    given: {sp: 12, mp: 6, store: {12: b t}}
    code: str i 0 5
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A typed store refuses to spread an undefined cell.
    given: {sp: 12, mp: 6, store: {11: i 7}}
    code: str i 0 5
    steps: 1
    expect: {trap: undefined-value}

  - name: value-before-link
    why: The right side is met first, so the wrong value wins over the undefined link.
    given: {sp: 12, mp: 6, store: {12: b t}}
    code: str i 1 5
    steps: 1
    expect: {trap: type-mismatch}

  - name: past-the-store
    why: The offset can carry the target out of the store.
    choices: {store-size: 64}
    given: {sp: 12, mp: 6, store: {12: i 7}}
    code: str i 0 58
    steps: 1
    expect: {trap: bad-address}

  - name: empty-stack
    why: With SP at -1 there is nothing to store.
    code: str i 0 5
    steps: 1
    expect: {trap: stack-underflow}
