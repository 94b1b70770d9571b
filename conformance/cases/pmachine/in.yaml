version: 1
rule: pmachine/in
cases:
  - name: integer
    why: One value is read and pushed, and the blank after it is left.
    given: {sp: 0, store: {0: i 99}}
    code: in i
    input: "42 7\n"
    steps: 1
    expect: {sp: 1, store: {1: i 42}, consumed: 2}

  - name: skips-white-space
    why: Blanks, tabs and line ends before a value are skipped.
    given: {sp: 0, store: {0: i 99}}
    code: in i
    input: " \t\n-17\n"
    steps: 1
    expect: {sp: 1, store: {1: i -17}, consumed: 6}

  - name: plus-sign
    why: A sign may lead, and the end of the input closes a number.
    code: in i
    input: "+8"
    steps: 1
    expect: {sp: 0, store: {0: i 8}, consumed: 2}

  - name: integer-stops-at-point
    why: Reading stops before the first byte that is no part of an integer.
    code: in i
    input: "3.75"
    steps: 1
    expect: {sp: 0, store: {0: i 3}, consumed: 1}

  - name: least-integer
    why: The sign is applied before the range is tested.
    code: in i
    input: "-2147483648\n"
    steps: 1
    expect: {sp: 0, store: {0: i -2147483648}, consumed: 11}

  - name: integer-too-large
    why: A number that is read must fit like any other.
    code: in i
    input: "2147483648\n"
    steps: 1
    expect: {trap: overflow}

  - name: never-wraps
    why: Input that does not fit traps under either choice.
    choices: {int-bits: 16, overflow: wrap}
    code: in i
    input: "40000\n"
    steps: 1
    expect: {trap: overflow}

  - name: wide-integer
    why: What fits depends on the chosen width.
    choices: {int-bits: 64}
    code: in i
    input: "5000000000\n"
    steps: 1
    expect: {sp: 0, store: {0: i 5000000000}, consumed: 10}

  - name: real
    why: A real has a sign, digits and a fraction.
    given: {sp: 0, store: {0: i 99}}
    code: in r
    input: "-2.5\n"
    steps: 1
    expect: {sp: 1, store: {1: r -2.5}, consumed: 4}

  - name: real-with-exponent
    why: The exponent belongs to the number, and the comma does not.
    code: in r
    input: "1.25e-1,"
    steps: 1
    expect: {sp: 0, store: {0: r 0.125}, consumed: 7}

  - name: real-without-point
    why: The letter decides the tag, whatever the text looks like.
    code: in r
    input: "7\n"
    steps: 1
    expect: {sp: 0, store: {0: r 7.0}, consumed: 1}

  - name: infinite-real
    why: A real beyond binary64 is not read as infinity.
    code: in r
    input: "1e999\n"
    steps: 1
    expect: {trap: overflow}

  - name: true
    why: True is read as it is printed.
    given: {sp: 0, store: {0: i 99}}
    code: in b
    input: "t\n"
    steps: 1
    expect: {sp: 1, store: {1: b t}, consumed: 1}

  - name: false
    why: A boolean is one byte, so the rest of the word stays unread.
    code: in b
    input: "false"
    steps: 1
    expect: {sp: 0, store: {0: b f}, consumed: 1}

  - name: one-is-true
    why: The digit 1 also stands for true.
    code: in b
    input: "1\n"
    steps: 1
    expect: {sp: 0, store: {0: b t}, consumed: 1}

  - name: zero-is-false
    why: The digit 0 also stands for false.
    code: in b
    input: "0\n"
    steps: 1
    expect: {sp: 0, store: {0: b f}, consumed: 1}

  - name: character
    why: Unlike Pascal's read, this skips white space before a character too.
    given: {sp: 0, store: {0: i 99}}
    code: in c
    input: " \nxy"
    steps: 1
    expect: {sp: 1, store: {1: "c 'x'"}, consumed: 3}

  - name: letter-for-integer
    why: Text that starts no number is not read as zero.
    code: in i
    input: "x1\n"
    steps: 1
    expect: {trap: bad-input}

  - name: sign-alone
    why: Digits must follow the sign at once.
    code: in i
    input: "- 5\n"
    steps: 1
    expect: {trap: bad-input}

  - name: word-for-real
    why: The host's names for special reals are not numbers here.
    code: in r
    input: "nan\n"
    steps: 1
    expect: {trap: bad-input}

  - name: digit-for-boolean
    why: Only t, f, 1 and 0 are booleans.
    code: in b
    input: "2\n"
    steps: 1
    expect: {trap: bad-input}

  - name: no-input
    why: Input that has run out is told apart from input that is malformed.
    code: in i
    input: ""
    steps: 1
    expect: {trap: end-of-input}

  - name: only-white-space
    why: A final line end is not a character to read.
    code: in c
    input: " \n"
    steps: 1
    expect: {trap: end-of-input}

  - name: full-store
    why: The value needs a cell of its own.
    choices: {store-size: 1}
    given: {sp: 0, store: {0: i 99}}
    code: in i
    input: "5\n"
    steps: 1
    expect: {trap: store-overflow}

  - name: one-value-a-line
    why: The end of a line parts two values, on a machine that reads by lines too.
    code: |
      in i
      in i
    input: "12\n-34\n"
    steps: 2
    expect: {sp: 1, store: {0: i 12, 1: i -34}}
