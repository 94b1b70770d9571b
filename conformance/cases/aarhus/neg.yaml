version: 1
rule: aarhus/neg
cases:
  - name: negates-positive
    why: Only the top cell changes its sign.
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: NEG
    steps: 1
    expect: {adst: {1: -19}}

  - name: negates-negative
    why: The negation of -32767 is the largest integer.
    given: {adsp: 1, adst: {0: -32767}}
    code: NEG
    steps: 1
    expect: {adst: {0: 32767}}

  - name: smallest-overflows
    why: The range is lopsided, so -32768 has no negation.
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: NEG
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: On a wrapping machine -32768 is its own negation.
    choices: {overflow: wrap}
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: NEG
    steps: 1
    expect: {}

  - name: adst-empty
    why: NEG needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: NEG
    steps: 1
    expect: {trap: stack-underflow}
