version: 1
rule: aarhus/negev
cases:
  - name: negates-positive
    why: Only the top word of EVST changes its sign.
    given: {evsp: 2, evst: {0: 99, 1: real 2.5}}
    code: NEGEV
    steps: 1
    expect: {evst: {1: real -2.5}}

  - name: negates-negative
    why: A negative real becomes positive.
    given: {evsp: 1, evst: {0: real -0.75}}
    code: NEGEV
    steps: 1
    expect: {evst: {0: real 0.75}}

  - name: zero-becomes-negative-zero
    why: Negation flips the sign bit, which subtraction from zero would not.
    given: {evsp: 1, evst: {0: real 0.0}}
    code: NEGEV
    steps: 1
    expect: {evst: {0: real -0.0}}

  - name: infinite-operand
    why: No real instruction delivers an infinity, even one that it was given.
    given: {evsp: 2, evst: {0: 99, 1: real inf}}
    code: NEGEV
    steps: 1
    expect: {trap: overflow}

  - name: evst-empty
    why: NEGEV needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: NEGEV
    steps: 1
    expect: {trap: stack-underflow}
