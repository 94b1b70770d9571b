version: 1
rule: csc488/store
cases:
  - name: variable
    why: The address is pushed first and the value second, and both are popped.
    given: {msp: 6, memory: {1: 41, 2: 42, 3: 43, 4: 2, 5: 7}}
    code: STORE
    steps: 1
    expect: {msp: 4, memory: {2: 7}}

  - name: first-stack-word
    why: The first word above the code is the lowest that can be written.
    given: {msp: 5, memory: {1: 41, 2: 99, 3: 1, 4: -7}}
    code: STORE
    steps: 1
    expect: {msp: 3, memory: {1: -7}}

  - name: undefined-value
    why: Storing UNDEFINED is allowed, and makes a variable unset again.
    given: {msp: 5, memory: {1: 99, 2: 42, 3: 2, 4: undefined}}
    code: STORE
    steps: 1
    expect: {msp: 3, memory: {2: undefined}}

  - name: onto-own-address
    why: The target may be the word that held the address.
    given: {msp: 4, memory: {1: 99, 2: 2, 3: 7}}
    code: STORE
    steps: 1
    expect: {msp: 2, memory: {2: 7}}

  - name: highest-word
    why: A store may go above the top, as far as word 16383.
    given: {msp: 4, memory: {1: 99, 2: 16383, 3: 7}}
    code: STORE
    steps: 1
    expect: {msp: 2, memory: {16383: 7}}

  - name: last-code-word
    why: The code cannot be changed, down to its very last word.
    given: {msp: 6, memory: {3: 99, 4: 2, 5: 7}}
    code: |
      STORE
      PUSH 5
    steps: 1
    expect: {trap: bad-address}

  - name: negative-address
    why: Memory starts at 0.
    given: {msp: 4, memory: {1: 99, 2: -1, 3: 7}}
    code: STORE
    steps: 1
    expect: {trap: bad-address}

  - name: past-memory
    why: Memory ends at 16383.
    given: {msp: 4, memory: {1: 99, 2: 16384, 3: 7}}
    code: STORE
    steps: 1
    expect: {trap: bad-address}

  - name: undefined-address
    why: The value may be undefined, but the address may not.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 7}}
    code: STORE
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: A value without an address under it cannot be stored.
    given: {msp: 2, memory: {1: 1}}
    code: STORE
    steps: 1
    expect: {trap: stack-underflow}
