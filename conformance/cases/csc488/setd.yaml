version: 1
rule: csc488/setd
cases:
  - name: sets-one-register
    why: SETD pops an address into one display register and leaves the others alone.
    given: {msp: 5, memory: {2: 99, 3: 98, 4: 3}, display: {0: 2, 1: 7, 2: 9}}
    code: SETD 1
    steps: 1
    expect: {msp: 4, display: {1: 3}}

  - name: stack-base
    why: The lowest address for a frame is the first word above the code.
    given: {msp: 3, memory: {2: 2}}
    code: SETD 0
    steps: 1
    expect: {msp: 2, display: {0: 2}}

  - name: highest-address
    why: A register may point above the top, as far as 16383.
    given: {msp: 4, memory: {2: 99, 3: 16383}}
    code: SETD 15
    steps: 1
    expect: {msp: 3, display: {15: 16383}}

  - name: unsets
    why: The unset value -32767 is accepted, and makes the register unset again.
    given: {msp: 4, memory: {2: 99, 3: -32767}, display: {3: 2}}
    code: SETD 3
    steps: 1
    expect: {msp: 3, display: {3: -32767}}

  - name: into-code
    why: A frame cannot start in the code, not even at its last word.
    given: {msp: 4, memory: {2: 99, 3: 1}}
    code: SETD 0
    steps: 1
    expect: {trap: bad-address}

  - name: past-memory
    why: A frame cannot start beyond memory.
    given: {msp: 4, memory: {2: 99, 3: 16384}}
    code: SETD 0
    steps: 1
    expect: {trap: bad-address}

  - name: other-negative
    why: Of the negative numbers only -32767 is accepted.
    given: {msp: 4, memory: {2: 99, 3: -32766}}
    code: SETD 0
    steps: 1
    expect: {trap: bad-address}

  - name: undefined-address
    why: UNDEFINED is not the same as the unset value of a register.
    given: {msp: 4, memory: {2: 99, 3: undefined}}
    code: SETD 0
    steps: 1
    expect: {trap: undefined-value}

  - name: level-16
    why: Entered one word late, this code reads as SETD 16, and there is no such register.
    given: {pc: 1, msp: 5, memory: {3: 99, 4: 3}}
    code: ADDR 6 16
    steps: 1
    expect: {trap: bad-operand}

  - name: level-before-underflow
    why: The level, here -1, is checked before the stack is looked at.
    given: {pc: 1}
    code: ADDR 6 -1
    steps: 1
    expect: {trap: bad-operand}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: SETD 0
    steps: 1
    expect: {trap: stack-underflow}
