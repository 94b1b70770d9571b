version: 1
rule: aarhus/inint
cases:
  - name: reads-integer
    why: Reading stops before the first byte that is no digit.
    given: {adsp: 1, adst: {0: 77}}
    code: ININT
    input: "407,5"
    steps: 1
    expect: {adsp: 2, adst: {1: 407}, consumed: 3}

  - name: skips-white-space
    why: Blanks and line ends before the sign are passed over.
    code: ININT
    input: " \n\t-19 3"
    steps: 1
    expect: {adsp: 1, adst: {0: -19}, consumed: 6}

  - name: plus-sign
    why: A number may have a plus sign, and 32767 is the largest.
    code: ININT
    input: "+32767"
    steps: 1
    expect: {adsp: 1, adst: {0: 32767}, consumed: 6}

  - name: smallest
    why: The sign is applied before the range is tested.
    code: ININT
    input: "-32768"
    steps: 1
    expect: {adsp: 1, adst: {0: -32768}, consumed: 6}

  - name: too-large
    why: The number must fit the 16 bits of ADST.
    code: ININT
    input: "32768"
    steps: 1
    expect: {trap: overflow}

  - name: too-small-even-when-wrapping
    why: Wrapping is for arithmetic, and never for input.
    choices: {overflow: wrap}
    code: ININT
    input: "-32769"
    steps: 1
    expect: {trap: overflow}

  - name: very-many-digits
    why: A number past 64 bits must not come round to a small one.
    code: ININT
    input: "18446744073709551617"
    steps: 1
    expect: {trap: overflow}

  - name: only-white-space
    why: Blanks with nothing after them are the end of the input.
    code: ININT
    input: " \n"
    steps: 1
    expect: {trap: end-of-input}

  - name: letter
    why: A letter starts no integer.
    code: ININT
    input: "X1"
    steps: 1
    expect: {trap: bad-input}

  - name: sign-without-digit
    why: The digits must follow the sign at once.
    code: ININT
    input: "- 5"
    steps: 1
    expect: {trap: bad-input}

  - name: adst-full
    why: ININT makes ADST one cell deeper, and a full stack has none to give.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: ININT
    input: "7"
    steps: 1
    expect: {trap: store-overflow}
