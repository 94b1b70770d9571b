version: 1
rule: pmachine/get
cases:
  - name: takes-a-blank
    why: Unlike `in c`, it skips nothing.
    code: get 1
    input: " x"
    steps: 1
    expect: {sp: 0, store: {0: i 32}, consumed: 1}

  - name: looks
    why: With the operand 0 the character stays in the input.
    code: get 0
    input: "x"
    steps: 1
    expect: {sp: 0, store: {0: i 120}, consumed: 0}

  - name: looks-at-the-end
    why: No character has the code -1, so a program can test for the end.
    code: get 0
    input: ""
    steps: 1
    expect: {sp: 0, store: {0: i -1}, consumed: 0}

  - name: high-byte
    why: A code has no sign, so byte 255 is not the end.
    code: get 1
    input: "\xff"
    steps: 1
    expect: {sp: 0, store: {0: i 255}, consumed: 1}

  - name: windows-line-end
    why: CR LF is one line end.
    code: get 1
    input: "\r\nx"
    steps: 1
    expect: {sp: 0, store: {0: i 10}, consumed: 2}

  - name: lone-carriage-return
    why: A CR that no LF follows ends a line too.
    code: get 1
    input: "\r\r"
    steps: 1
    expect: {sp: 0, store: {0: i 10}, consumed: 1}

  - name: looks-at-windows-line-end
    why: Looking consumes neither byte.
    code: get 0
    input: "\r\n"
    steps: 1
    expect: {sp: 0, store: {0: i 10}, consumed: 0}

  - name: takes-past-the-end
    why: There is nothing to consume.
    code: get 1
    input: ""
    steps: 1
    expect: {trap: end-of-input}

  - name: store-full
    why: The push comes before the reading.
    choices: {store-size: 1}
    given: {sp: 0, store: {0: i 1}}
    code: get 1
    input: ""
    steps: 1
    expect: {trap: store-overflow}

  - name: leaves-the-line-end
    why: Only a carriage return takes the line feed after it along.
    code: get 1
    input: "x\n"
    steps: 1
    expect: {sp: 0, store: {0: i 120}, consumed: 1}
