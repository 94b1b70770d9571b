version: 1
rule: aarhus/absev
cases:
  - name: negative-changes-sign
    why: A negative real is replaced by its magnitude.
    given: {evsp: 2, evst: {0: -99, 1: real -2.5}}
    code: ABSEV
    steps: 1
    expect: {evst: {1: real 2.5}}

  - name: positive-stays
    why: Unlike NEGEV, ABSEV leaves a positive real alone.
    given: {evsp: 1, evst: {0: real 0.75}}
    code: ABSEV
    steps: 1
    expect: {}

  - name: negative-zero
    why: The sign bit is cleared although minus zero is not less than zero.
    given: {evsp: 1, evst: {0: real -0.0}}
    code: ABSEV
    steps: 1
    expect: {evst: {0: real 0.0}}

  - name: not-a-number
    why: No real instruction delivers a NaN, even one that it was given.
    given: {evsp: 2, evst: {0: 99, 1: real nan}}
    code: ABSEV
    steps: 1
    expect: {trap: overflow}

  - name: evst-empty
    why: ABSEV needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: ABSEV
    steps: 1
    expect: {trap: stack-underflow}
