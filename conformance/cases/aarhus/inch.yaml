version: 1
rule: aarhus/inch
cases:
  - name: reads-letter
    why: Characters are in display code, where R is 18, as Example 2 expects.
    given: {adsp: 1, adst: {0: 77}}
    code: INCH
    input: "RW"
    steps: 1
    expect: {adsp: 2, adst: {1: 18}, consumed: 1}

  - name: lower-case-letter
    why: Display code has one case, so z reads as Z.
    code: INCH
    input: "z"
    steps: 1
    expect: {adsp: 1, adst: {0: 26}, consumed: 1}

  - name: reads-digit
    why: The digits follow the letters, from 27.
    code: INCH
    input: "07"
    steps: 1
    expect: {adsp: 1, adst: {0: 27}, consumed: 1}

  - name: space-is-a-character
    why: Unlike ININT, INCH skips nothing.
    code: INCH
    input: " A"
    steps: 1
    expect: {adsp: 1, adst: {0: 45}, consumed: 1}

  - name: tab-is-a-space
    why: Display code has no tab, so a space stands in for it.
    code: INCH
    input: "\tA"
    steps: 1
    expect: {adsp: 1, adst: {0: 45}, consumed: 1}

  - name: line-feed
    why: The end of a line is the character 0.
    given: {adsp: 1, adst: {0: 77}}
    code: INCH
    input: "\n\n"
    steps: 1
    expect: {adsp: 2, adst: {1: 0}, consumed: 1}

  - name: carriage-return-line-feed
    why: The two bytes are one end of line.
    given: {adsp: 1, adst: {0: 77}}
    code: INCH
    input: "\r\nA"
    steps: 1
    expect: {adsp: 2, adst: {1: 0}, consumed: 2}

  - name: lone-carriage-return
    why: A CR ends a line by itself, and the byte after it is left.
    given: {adsp: 1, adst: {0: 77}}
    code: INCH
    input: "\rA"
    steps: 1
    expect: {adsp: 2, adst: {1: 0}, consumed: 1}

  - name: last-code
    why: The semicolon is 63, the last of the 64 codes.
    code: INCH
    input: ";"
    steps: 1
    expect: {adsp: 1, adst: {0: 63}, consumed: 1}

  - name: no-input
    why: The end of the input is no character.
    given: {adsp: 1, adst: {0: 77}}
    code: INCH
    steps: 1
    expect: {trap: end-of-input}

  - name: no-display-code
    why: Six bits have no room for a tilde.
    given: {adsp: 1, adst: {0: 77}}
    code: INCH
    input: "~"
    steps: 1
    expect: {trap: bad-input}

  - name: adst-full
    why: INCH makes ADST one cell deeper, and a full stack has none to give.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: INCH
    input: "7"
    steps: 1
    expect: {trap: store-overflow}
