version: 1
rule: pmachine/ixa
cases:
  - name: scales-index
    why: Only the index is multiplied by the component's size.
    given: {sp: 2, store: {0: i 99, 1: a 10, 2: i 4}}
    code: ixa 3
    steps: 1
    expect: {sp: 1, store: {1: a 22}}

  - name: negative-index
    why: Array bounds may be negative, and so may an index.
    given: {sp: 2, store: {0: i 99, 1: a 40, 2: i -3}}
    code: ixa 5
    steps: 1
    expect: {sp: 1, store: {1: a 25}}

  - name: zero-index
    why: Index 0 leaves the address as it was.
    given: {sp: 2, store: {0: i 99, 1: a 10, 2: i 0}}
    code: ixa 7
    steps: 1
    expect: {sp: 1}

  - name: fictitious-start
    why: The address of a component 0 that does not exist may lie outside the store.
    given: {sp: 2, store: {0: i 99, 1: a -15, 2: i 11}}
    code: ixa 2
    steps: 1
    expect: {sp: 1, store: {1: a 7}}

  - name: result-outside-store
    why: The address is only computed, and a later dec may bring it back.
    choices: {store-size: 64}
    given: {sp: 1, store: {0: a 5, 1: i 100}}
    code: ixa 10
    steps: 1
    expect: {sp: 0, store: {0: a 1005}}

  - name: address-in-16-bits
    why: The offset is address arithmetic and is not held to the integers' width.
    choices: {int-bits: 16}
    given: {sp: 1, store: {0: a 5, 1: i 1000}}
    code: ixa 100
    steps: 1
    expect: {sp: 0, store: {0: a 100005}}

  - name: address-overflow
    why: An address has 32 bits however wide the integers are.
    choices: {int-bits: 64}
    given: {sp: 1, store: {0: a 2, 1: i 1073741823}}
    code: ixa 2
    steps: 1
    expect: {trap: overflow}

  - name: address-wraps
    why: With wrapping a wild index can land on an innocent cell.
    choices: {overflow: wrap}
    given: {sp: 1, store: {0: a 10, 1: i 1073741825}}
    code: ixa 4
    steps: 1
    expect: {sp: 0, store: {0: a 14}}

  - name: address-as-index
    why: The condition is (a,i), although one copy of the table prints (a,a).
    given: {sp: 1, store: {0: a 10, 1: a 4}}
    code: ixa 3
    steps: 1
    expect: {trap: type-mismatch}

  - name: real-as-start
    why: The lower operand must be an address.
    given: {sp: 1, store: {0: r 10.0, 1: i 4}}
    code: ixa 3
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-index
    why: An index that was never set selects no component.
    given: {sp: 1, store: {0: a 10}}
    code: ixa 3
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The array's address would lie below cell 0.
    given: {sp: 0, store: {0: i 4}}
    code: ixa 3
    steps: 1
    expect: {trap: stack-underflow}
