version: 1
rule: aarhus/outint
cases:
  - name: prints-without-padding
    why: The number is popped and printed with no blank or line end.
    given: {adsp: 2, adst: {0: 77, 1: 407}}
    code: OUTINT
    steps: 1
    expect: {adsp: 1, output: "407"}

  - name: prints-zero
    why: Zero has one digit.
    given: {adsp: 1, adst: {0: 0}}
    code: OUTINT
    steps: 1
    expect: {adsp: 0, output: "0"}

  - name: prints-smallest
    why: Printing must not negate -32768 in 16 bits.
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: OUTINT
    steps: 1
    expect: {adsp: 1, output: "-32768"}

  - name: adst-empty
    why: OUTINT needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: OUTINT
    steps: 1
    expect: {trap: stack-underflow}
