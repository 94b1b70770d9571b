version: 1
rule: csc488/readi
cases:
  - name: number-on-a-line
    why: READI takes the line feed after the number too, so a READC would start on the next line.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "42\nA"
    steps: 1
    expect: {msp: 3, memory: {2: 42}, consumed: 3}

  - name: skips-white-space
    why: White space before the number is skipped, empty lines included.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: " \n\t-17"
    steps: 1
    expect: {msp: 3, memory: {2: -17}, consumed: 6}

  - name: two-on-a-line
    why: The blanks after the number are consumed, up to the next word.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "12  34\n"
    steps: 1
    expect: {msp: 3, memory: {2: 12}, consumed: 4}

  - name: one-line-feed-only
    why: Trailing blanks and one line feed are consumed, and the empty line after them is not.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "5 \t\r\n\n6"
    steps: 1
    expect: {msp: 3, memory: {2: 5}, consumed: 5}

  - name: plus-and-zeros
    why: A plus sign and leading zeros are allowed, and the number is still decimal.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "+0000010"
    steps: 1
    expect: {msp: 3, memory: {2: 10}, consumed: 8}

  - name: largest
    why: The largest integer can be read.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "32767"
    steps: 1
    expect: {msp: 3, memory: {2: 32767}, consumed: 5}

  - name: smallest
    why: The smallest integer can be read.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "-32767"
    steps: 1
    expect: {msp: 3, memory: {2: -32767}, consumed: 6}

  - name: too-large
    why: 32768 does not fit a word, and stays unread.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "32768\n"
    steps: 1
    expect: {trap: overflow, consumed: 0}

  - name: would-be-undefined
    why: Input cannot be used to make an UNDEFINED word.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "-32768\n"
    steps: 1
    expect: {trap: overflow, consumed: 0}

  - name: very-long-number
    why: 2^64 + 5 is an overflow, and must not be taken for 5.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "18446744073709551621"
    steps: 1
    expect: {trap: overflow, consumed: 0}

  - name: letters-after-digits
    why: The whole word up to white space must be a number.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "12ab\n"
    steps: 1
    expect: {trap: bad-input, consumed: 0}

  - name: sign-alone
    why: A sign needs a digit straight after it.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "- 5"
    steps: 1
    expect: {trap: bad-input, consumed: 0}

  - name: bad-word-before-overflow
    why: The form of the word is checked before its size.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: "99999x"
    steps: 1
    expect: {trap: bad-input, consumed: 0}

  - name: only-white-space
    why: White space with no word after it is the end of the input.
    given: {msp: 2, memory: {1: 99}}
    code: READI
    input: " \n"
    steps: 1
    expect: {trap: end-of-input, consumed: 0}

  - name: full-stack
    why: With no room for the number, it stays unread.
    given: {msp: 16382, memory: {16381: 99}}
    code: READI
    input: "42\n"
    steps: 1
    expect: {trap: store-overflow, consumed: 0}

  - name: bad-word-before-full-stack
    why: The input is read before room is sought.
    given: {msp: 16382, memory: {16381: 99}}
    code: READI
    input: "x"
    steps: 1
    expect: {trap: bad-input}
