version: 1
rule: aarhus/floatc
cases:
  - name: pushes-real-constant
    why: A small whole real needs no word in the constant segment.
    given: {adsp: 1, adst: {0: 77}, evsp: 1, evst: {0: 99}}
    code: FLOATC 7
    steps: 1
    expect: {evsp: 2, evst: {1: real 7.0}}

  - name: constant-has-sign
    why: The byte is read with its sign before it is floated.
    code: FLOATC -128
    steps: 1
    expect: {evsp: 1, evst: {0: real -128.0}}

  - name: evst-full
    why: FLOATC pushes on EVST, so room on ADST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 1, adst: {0: 6}, evsp: 2, evst: {0: 99, 1: 5}}
    code: FLOATC 3
    steps: 1
    expect: {trap: store-overflow}
