version: 1
rule: aarhus/outch
cases:
  - name: prints-letter
    why: The code is popped and printed as display code, where 18 is R.
    given: {adsp: 2, adst: {0: 77, 1: 18}}
    code: OUTCH
    steps: 1
    expect: {adsp: 1, output: "R"}

  - name: zero-ends-line
    why: Appendix B writes EOL as LN 0 and OUTCH.
    given: {adsp: 1, adst: {0: 0}}
    code: OUTCH
    steps: 1
    expect: {adsp: 0, output: "\n"}

  - name: prints-space
    why: The space is 45, as both examples of Appendix B show.
    given: {adsp: 2, adst: {0: 77, 1: 45}}
    code: OUTCH
    steps: 1
    expect: {adsp: 1, output: " "}

  - name: last-code
    why: The semicolon is 63, the last of the 64 codes.
    given: {adsp: 2, adst: {0: 77, 1: 63}}
    code: OUTCH
    steps: 1
    expect: {adsp: 1, output: ";"}

  - name: code-too-large
    why: A character has six bits.
    given: {adsp: 2, adst: {0: 77, 1: 64}}
    code: OUTCH
    steps: 1
    expect: {trap: out-of-range}

  - name: negative-code
    why: No character has a negative code.
    given: {adsp: 2, adst: {0: 77, 1: -1}}
    code: OUTCH
    steps: 1
    expect: {trap: out-of-range}

  - name: adst-empty
    why: OUTCH needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: OUTCH
    steps: 1
    expect: {trap: stack-underflow}
