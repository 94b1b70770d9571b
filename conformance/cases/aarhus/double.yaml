version: 1
rule: aarhus/double
cases:
  - name: copies-top
    why: A FOR loop keeps its counter this way while it tests a copy.
    given: {adsp: 2, adst: {0: 77, 1: -19}}
    code: DOUBLE
    steps: 1
    expect: {adsp: 3, adst: {2: -19}}

  - name: only-cell
    why: One cell is all that DOUBLE needs.
    given: {adsp: 1, adst: {0: 19}}
    code: DOUBLE
    steps: 1
    expect: {adsp: 2, adst: {1: 19}}

  - name: adst-empty
    why: DOUBLE needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: DOUBLE
    steps: 1
    expect: {trap: stack-underflow}

  - name: adst-full
    why: DOUBLE makes ADST one cell deeper, and a full stack has none to give.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: DOUBLE
    steps: 1
    expect: {trap: store-overflow}
