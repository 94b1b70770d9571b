version: 1
rule: csc488/readc
cases:
  - name: one-character
    why: READC pushes the code of the next character and consumes only that.
    given: {msp: 2, memory: {1: 99}}
    code: READC
    input: "AB"
    steps: 1
    expect: {msp: 3, memory: {2: 65}, consumed: 1}

  - name: keeps-white-space
    why: READC skips nothing, so a line feed is read like any other character.
    given: {msp: 2, memory: {1: 99}}
    code: READC
    input: "\nA"
    steps: 1
    expect: {msp: 3, memory: {2: 10}, consumed: 1}

  - name: digit
    why: A digit is read as its code and not as its value.
    code: READC
    input: "7"
    steps: 1
    expect: {msp: 2, memory: {1: 55}, consumed: 1}

  - name: highest-character
    why: Characters have 7 bits, so 127 is the last.
    given: {msp: 2, memory: {1: 99}}
    code: READC
    input: "\u007f"
    steps: 1
    expect: {msp: 3, memory: {2: 127}, consumed: 1}

  - name: eighth-bit
    why: A byte above 127 is no character of this machine, and stays unread.
    given: {msp: 2, memory: {1: 99}}
    code: READC
    input: "\u0080"
    steps: 1
    expect: {trap: bad-input, consumed: 0}

  - name: no-input
    why: The end of the input is a trap and not a special value.
    given: {msp: 2, memory: {1: 99}}
    code: READC
    input: ""
    steps: 1
    expect: {trap: end-of-input}

  - name: full-stack
    why: With no room for the character, it stays unread.
    given: {msp: 16382, memory: {16381: 99}}
    code: READC
    input: "A"
    steps: 1
    expect: {trap: store-overflow, consumed: 0}

  - name: no-input-before-full-stack
    why: The input is read before room is sought.
    given: {msp: 16382, memory: {16381: 99}}
    code: READC
    input: ""
    steps: 1
    expect: {trap: end-of-input}
