version: 1
rule: csc488/load
cases:
  - name: variable
    why: LOAD replaces an address by the word that lies there.
    given: {msp: 5, memory: {1: 41, 2: 42, 3: 43, 4: 2}}
    code: LOAD
    steps: 1
    expect: {msp: 5, memory: {4: 42}}

  - name: opcode
    why: Code and stack share one memory, so address 0 gives the opcode of LOAD itself.
    given: {msp: 3, memory: {1: 99, 2: 0}}
    code: LOAD
    steps: 1
    expect: {msp: 3, memory: {2: 2}}

  - name: operand-in-code
    why: The last word of the code can be read, here the operand of a PUSH.
    given: {msp: 5, memory: {3: 99, 4: 2}}
    code: |
      LOAD
      PUSH -77
    steps: 1
    expect: {msp: 5, memory: {4: -77}}

  - name: own-address
    why: The address is still in memory when it is followed, so one that names its own word loads itself.
    given: {msp: 3, memory: {1: 99, 2: 2}}
    code: LOAD
    steps: 1
    expect: {msp: 3, memory: {2: 2}}

  - name: dead-word
    why: Words above the top keep their values and can be read.
    given: {msp: 3, memory: {1: 99, 2: 5, 5: 42}}
    code: LOAD
    steps: 1
    expect: {msp: 3, memory: {2: 42}}

  - name: highest-word
    why: The stack never reaches word 16383, but it is part of memory.
    given: {msp: 3, memory: {1: 99, 2: 16383, 16383: -42}}
    code: LOAD
    steps: 1
    expect: {msp: 3, memory: {2: -42}}

  - name: unset-variable
    why: Memory starts as UNDEFINED, which is how a read before any write is caught.
    given: {msp: 3, memory: {1: 99, 2: 50}}
    code: LOAD
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-address
    why: An undefined address is reported as such, and not as the address -32768.
    given: {msp: 3, memory: {1: 99, 2: undefined}}
    code: LOAD
    steps: 1
    expect: {trap: undefined-value}

  - name: negative-address
    why: Memory starts at 0.
    given: {msp: 3, memory: {1: 99, 2: -1}}
    code: LOAD
    steps: 1
    expect: {trap: bad-address}

  - name: past-memory
    why: Memory ends at 16383.
    given: {msp: 3, memory: {1: 99, 2: 16384}}
    code: LOAD
    steps: 1
    expect: {trap: bad-address}

  - name: empty-stack
    why: The stack starts where the code ends, so an empty stack has no top to take.
    code: LOAD
    steps: 1
    expect: {trap: stack-underflow}
