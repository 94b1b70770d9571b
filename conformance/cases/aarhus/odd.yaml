version: 1
rule: aarhus/odd
cases:
  - name: odd-number
    why: The number is replaced by the answer.
    given: {adsp: 2, adst: {0: 78, 1: 19}}
    code: ODD
    steps: 1
    expect: {adst: {1: 1}}

  - name: even-number
    why: Only the lowest bit decides.
    given: {adsp: 2, adst: {0: 77, 1: 6}}
    code: ODD
    steps: 1
    expect: {adst: {1: 0}}

  - name: negative-odd-number
    why: A test for remainder 1 would miss this, since -7 leaves -1.
    given: {adsp: 1, adst: {0: -7}}
    code: ODD
    steps: 1
    expect: {adst: {0: 1}}

  - name: adst-empty
    why: ODD needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: ODD
    steps: 1
    expect: {trap: stack-underflow}
