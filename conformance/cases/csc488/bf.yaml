version: 1
rule: csc488/bf
cases:
  - name: false-jumps
    why: The condition lies under the target, and 0 takes the jump.
    given: {msp: 8, memory: {5: 99, 6: 0, 7: 4}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 4, msp: 6}

  - name: true-falls-through
    why: Both operands are popped when the jump is not taken, too.
    given: {msp: 8, memory: {5: 99, 6: 1, 7: 4}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 1, msp: 6}

  - name: two-is-true
    why: BF jumps on 0 and nothing else, and does not insist on a truth value.
    given: {msp: 8, memory: {5: 99, 6: 2, 7: 4}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 1, msp: 6}

  - name: negative-is-true
    why: A negative condition does not take the jump.
    given: {msp: 8, memory: {5: 99, 6: -1, 7: 4}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 1, msp: 6}

  - name: backward
    why: A repeat loop ends with a BF back to its start, which may be address 0.
    given: {pc: 2, msp: 6, memory: {4: 0, 5: 0}}
    code: |
      PUSH 7
      BF
      HALT
    steps: 1
    expect: {pc: 0, msp: 4}

  - name: target-pushed-first
    why: With the target pushed first, false is taken for the address and the jump never happens.
    given: {msp: 8, memory: {5: 99, 6: 4, 7: 0}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 1, msp: 6}

  - name: bad-target-not-taken
    why: The target is checked only if the jump is taken.
    given: {msp: 8, memory: {5: 99, 6: 1, 7: 500}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 1, msp: 6}

  - name: undefined-target-not-taken
    why: A target that is only dropped may be undefined.
    given: {msp: 8, memory: {5: 99, 6: 1, 7: undefined}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {pc: 1, msp: 6}

  - name: into-stack
    why: The first word after the code is no target, and the trap leaves both operands in place.
    given: {msp: 8, memory: {5: 99, 6: 0, 7: 5}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: bad-jump}

  - name: negative-target
    why: The code starts at 0.
    given: {msp: 8, memory: {5: 99, 6: 0, 7: -1}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: bad-jump}

  - name: undefined-condition
    why: UNDEFINED is neither true nor false.
    given: {msp: 8, memory: {5: 99, 6: undefined, 7: 4}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-target
    why: A jump that is taken needs a defined target.
    given: {msp: 8, memory: {5: 99, 6: 0, 7: undefined}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: BF takes its target from the stack as well as its condition.
    given: {msp: 6, memory: {5: 1}}
    code: |
      BF
      PUSH 7
      POP
      HALT
    steps: 1
    expect: {trap: stack-underflow}
