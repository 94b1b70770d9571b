version: 1
rule: csc488/addr
cases:
  - name: local
    why: ADDR pushes display[l] + n, an address and not the word that lies there.
    given: {msp: 7, memory: {3: 99, 4: 51, 5: 52, 6: 53}, display: {0: 3, 1: 4, 2: 5}}
    code: ADDR 1 2
    steps: 1
    expect: {msp: 8, memory: {7: 6}}

  - name: negative-offset
    why: The static link lies at offset -1, just under the word that the display points at.
    given: {msp: 6, memory: {3: 99, 4: 51, 5: 52}, display: {1: 3, 2: 5}}
    code: ADDR 2 -1
    steps: 1
    expect: {msp: 7, memory: {6: 4}}

  - name: first-global
    why: Offset 0 at level 0 is the first word above the code.
    given: {msp: 4, memory: {3: 51}, display: {0: 3}}
    code: ADDR 0 0
    steps: 1
    expect: {msp: 5, memory: {4: 3}}

  - name: highest-level
    why: There are 16 display registers, and the last is 15.
    given: {msp: 4, memory: {3: 99}, display: {0: 3, 15: 40}}
    code: ADDR 15 7
    steps: 1
    expect: {msp: 5, memory: {4: 47}}

  - name: negative-result
    why: ADDR only adds, and a bad address is found by the LOAD or STORE that uses it.
    given: {msp: 4, memory: {3: 99}, display: {0: 3}}
    code: ADDR 0 -10
    steps: 1
    expect: {msp: 5, memory: {4: -7}}

  - name: largest
    why: The sum may be any integer, however far beyond memory.
    given: {msp: 4, memory: {3: 99}, display: {0: 16383}}
    code: ADDR 0 16384
    steps: 1
    expect: {msp: 5, memory: {4: 32767}}

  - name: does-not-wrap
    why: A sum of 32768 would have the bits of UNDEFINED, so it traps.
    given: {msp: 4, memory: {3: 99}, display: {0: 16383}}
    code: ADDR 0 16385
    steps: 1
    expect: {trap: overflow}

  - name: undefined-offset
    why: An offset is a field of the instruction, and the bits of UNDEFINED count there as -32768.
    given: {msp: 4, memory: {3: 99}, display: {0: 5}}
    code: ADDR 0 undefined
    steps: 1
    expect: {msp: 5, memory: {4: -32763}}

  - name: unset-register
    why: Not even display[0] is set at the start, so a program must begin with PUSHMT and SETD 0.
    code: ADDR 0 0
    steps: 1
    expect: {trap: undefined-value}

  - name: other-register-set
    why: Setting the neighbouring levels does not set this one.
    given: {msp: 4, memory: {3: 99}, display: {0: 3, 2: 4}}
    code: ADDR 1 5
    steps: 1
    expect: {trap: undefined-value}

  - name: level-16
    why: Entered at its operand, this code reads as ADDR 16 0, and there is no such register.
    given: {pc: 1}
    code: |
      PUSH 1
      MUL
      HALT
    steps: 1
    expect: {trap: bad-operand}

  - name: negative-level
    why: Entered one word late, this code reads as ADDR -1 0.
    given: {pc: 1}
    code: |
      ADDR 1 -1
      HALT
    steps: 1
    expect: {trap: bad-operand}

  - name: full-stack
    why: msp must stay below 16383, so nothing can be pushed when it is 16382.
    given: {msp: 16382, memory: {16381: 99}, display: {0: 3}}
    code: ADDR 0 1
    steps: 1
    expect: {trap: store-overflow}

  - name: overflow-before-full-stack
    why: The sum is formed before room is sought for it.
    given: {msp: 16382, memory: {16381: 99}, display: {0: 3}}
    code: ADDR 0 32767
    steps: 1
    expect: {trap: overflow}
