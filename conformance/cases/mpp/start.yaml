version: 1
rule: mpp/start
cases:
  - name: no-values
    why: Without input every register but IC starts at 0, and nothing is printed.
    code: JMP 0
    expect: {steps: 1, sp: 0, fp: 0, r: 0, io: 0}

  - name: values-in-order
    why: Value j goes to cell -j, and reading the values is not a step.
    code: JMP 0
    input: "11 22 33"
    expect: {steps: 1, sp: -3, fp: 0, r: 0, io: 3, stack: {0: 0, -1: 11, -2: 22, -3: 33}, output: "11\n22\n33\n"}

  - name: signs-and-white-space
    why: Any white space separates values, and without .inout all of the input is consumed.
    code: JMP 0
    input: " -4\t+5\r\n007 \n\n"
    expect: {io: 3, consumed: 14, output: "-4\n5\n7\n"}

  - name: declared-count
    why: After .inout 2 reading stops behind the second value, whatever follows.
    code: |
      .inout 2
      JMP 0
    input: "11 22 33 x"
    expect: {sp: -2, io: 2, consumed: 5, stack: {-3: 0}, output: "11\n22\n"}

  - name: declared-none
    why: After .inout 0 the input is not looked at.
    code: |
      .inout 0
      JMP 0
    input: "x"
    expect: {sp: 0, io: 0, consumed: 0}

  - name: extremes
    why: An in/out value may be any 64-bit integer.
    code: JMP 0
    input: "9223372036854775807 -9223372036854775808"
    expect: {io: 2, output: "9223372036854775807\n-9223372036854775808\n"}

  - name: fills-the-stack
    why: The values may take every cell of the stack.
    choices: {store-size: 2}
    code: JMP 0
    input: "11 22"
    expect: {sp: -2, io: 2, output: "11\n22\n"}

  - name: too-few-values
    why: A missing value traps before the first step, and undoes the values already read.
    code: |
      .inout 2
      JMP 0
    input: "11 \n"
    expect: {trap: end-of-input, steps: 0, sp: 0, io: 0, consumed: 0, stack: {-1: 0}}

  - name: not-a-number
    why: Without .inout everything in the input must be an integer.
    code: JMP 0
    input: "11 x"
    expect: {trap: bad-input, steps: 0, sp: 0, io: 0, consumed: 0}

  - name: sign-alone
    why: A sign needs a digit straight after it.
    code: |
      .inout 1
      JMP 0
    input: "- 5"
    expect: {trap: bad-input, steps: 0, sp: 0, io: 0, consumed: 0}

  - name: value-too-large
    why: 2^63 does not fit a cell.
    code: JMP 0
    input: "9223372036854775808"
    expect: {trap: overflow, steps: 0, sp: 0, io: 0, consumed: 0}

  - name: input-never-wraps
    why: The choice overflow=wrap is about arithmetic and does not cover input.
    choices: {overflow: wrap}
    code: JMP 0
    input: "-9223372036854775809"
    expect: {trap: overflow, steps: 0, sp: 0, io: 0, consumed: 0}

  - name: too-many-values
    why: The values are pushed, so they can overflow the stack.
    choices: {store-size: 2}
    code: JMP 0
    input: "11 22 33"
    expect: {trap: store-overflow, steps: 0, sp: 0, io: 0, consumed: 0}
