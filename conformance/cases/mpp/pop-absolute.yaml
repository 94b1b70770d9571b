version: 1
rule: mpp/pop-absolute
cases:
  - name: stores-top
    why: The address is absolute, so FP and R play no part, and the popped cell keeps its value.
    given: {sp: -6, fp: -3, r: -1, stack: {-2: 77, -5: 99, -6: 42}}
    code: POP <-2>
    steps: 1
    expect: {sp: -5, stack: {-2: 42}}

  - name: onto-new-top
    why: Storing into the cell under the top replaces it.
    given: {sp: -6, fp: -3, stack: {-4: 99, -5: 77, -6: 42}}
    code: POP <-5>
    steps: 1
    expect: {sp: -5, stack: {-5: 42}}

  - name: highest-cell
    why: Cells at and above 0 are ordinary cells, up to store-size - 1.
    choices: {store-size: 8}
    given: {sp: -3, stack: {-2: 99, -3: 42}}
    code: POP <7>
    steps: 1
    expect: {sp: -2, stack: {7: 42}}

  - name: lowest-cell
    why: A store may go beyond the top, down to -store-size.
    choices: {store-size: 8}
    given: {sp: -3, stack: {-2: 99, -3: 42}}
    code: POP <-8>
    steps: 1
    expect: {sp: -2, stack: {-8: 42}}

  - name: above-the-store
    why: No cell has the address store-size, and the trap leaves the value on the stack.
    choices: {store-size: 8}
    given: {sp: -3, stack: {-3: 42}}
    code: POP <8>
    steps: 1
    expect: {trap: bad-address}

  - name: below-the-store
    why: A store below the last cell is a bad address, since it does not grow the stack.
    choices: {store-size: 8}
    given: {sp: -3, stack: {-3: 42}}
    code: POP <-9>
    steps: 1
    expect: {trap: bad-address}

  - name: no-top-cell
    why: With SP at store-size there is no top cell to take.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3, r: -5}
    code: POP <-2>
    steps: 1
    expect: {trap: stack-underflow}

  - name: underflow-before-bad-address
    why: The value is read before it is stored, so the missing top is met first.
    choices: {store-size: 8}
    given: {sp: 8}
    code: POP <8>
    steps: 1
    expect: {trap: stack-underflow}
