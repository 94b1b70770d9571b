version: 1
rule: pmachine/ixj
cases:
  - name: positive-index
    why: The index is popped and added to the table's address.
    given: {sp: 1, store: {0: i 99, 1: i 3}}
    code: |
      ixj table
      stp
      table: ujp end
      ujp end
      ujp end
      ujp end
      end: stp
    steps: 1
    expect: {pc: 5, sp: 0}

  - name: zero-index
    why: Index 0 selects the labelled instruction itself.
    given: {sp: 1, store: {0: i 99, 1: i 0}}
    code: |
      ixj table
      stp
      table: ujp end
      ujp end
      end: stp
    steps: 1
    expect: {pc: 2, sp: 0}

  - name: negative-index
    why: A case statement negates its selector and indexes backwards from the table's end.
    given: {sp: 1, store: {0: i 99, 1: i -3}}
    code: |
      ixj table
      ujp end
      ujp end
      ujp end
      table: ujp end
      end: stp
    steps: 1
    expect: {pc: 1, sp: 0}

  - name: past-the-code
    why: The sum must be the address of an instruction.
    given: {sp: 0, store: {0: i 1}}
    code: |
      ixj table
      table: stp
    steps: 1
    expect: {trap: bad-jump}

  - name: before-the-code
    why: A negative index can leave the code at its start.
    given: {sp: 0, store: {0: i -2}}
    code: |
      ixj table
      table: stp
    steps: 1
    expect: {trap: bad-jump}

  - name: huge-index
    why: The target is not cut to 32 bits, which would bring it back into the code.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: i 4294967296}}
    code: |
      ixj table
      table: stp
    steps: 1
    expect: {trap: bad-jump}

  - name: character-index
    why: A selector of another type must be converted to an integer first.
    given: {sp: 0, store: {0: c 0}}
    code: |
      ixj table
      table: stp
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-index
    why: A selector that was never set chooses no arm.
    given: {sp: 0}
    code: |
      ixj table
      table: stp
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is no index.
    code: |
      ixj table
      table: stp
    steps: 1
    expect: {trap: stack-underflow}
