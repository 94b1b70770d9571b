version: 1
rule: aarhus/geev
cases:
  - name: lower-is-less
    why: Both reals leave EVST and the answer goes to ADST, where -2.5 >= -1.25 is FALSE.
    given: {adsp: 1, adst: {0: 77}, evsp: 3, evst: {0: 99, 1: real -2.5, 2: real -1.25}}
    code: GEEV
    steps: 1
    expect: {adsp: 2, adst: {1: 0}, evsp: 1}

  - name: operands-are-equal
    why: Equal reals tell a strict comparison from a lax one, and 1.5 >= 1.5 is TRUE.
    given: {adsp: 1, adst: {0: 77}, evsp: 3, evst: {0: 99, 1: real 1.5, 2: real 1.5}}
    code: GEEV
    steps: 1
    expect: {adsp: 2, adst: {1: 1}, evsp: 1}

  - name: lower-is-greater
    why: The fraction counts, so 3.75 >= 3.5 is TRUE.
    given: {evsp: 2, evst: {0: real 3.75, 1: real 3.5}}
    code: GEEV
    steps: 1
    expect: {adsp: 1, adst: {0: 1}, evsp: 0}

  - name: zeros-of-either-sign
    why: Ordering is by value, under which the two zeros are equal, so the answer is TRUE.
    given: {adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: real -0.0, 1: real 0.0}}
    code: GEEV
    steps: 1
    expect: {adsp: 2, adst: {1: 1}, evsp: 0}

  - name: nan-is-unordered
    why: A NaN is neither below, at nor above any real, so the answer is FALSE.
    given: {adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: real nan, 1: real 1.5}}
    code: GEEV
    steps: 1
    expect: {adsp: 2, adst: {1: 0}, evsp: 0}

  - name: one-operand
    why: GEEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: GEEV
    steps: 1
    expect: {trap: stack-underflow}

  - name: adst-full
    why: The result of GEEV goes to ADST, so the room that it frees on EVST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: real 1.5, 1: real 2.5}}
    code: GEEV
    steps: 1
    expect: {trap: store-overflow}
