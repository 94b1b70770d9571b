version: 1
rule: aarhus/non
cases:
  - name: false-becomes-true
    why: FALSE is 0 and TRUE is 1, so negation is no complement of the bits.
    given: {adsp: 2, adst: {0: 77, 1: 0}}
    code: NON
    steps: 1
    expect: {adst: {1: 1}}

  - name: true-becomes-false
    why: The top cell is negated in place.
    given: {adsp: 1, adst: {0: 1}}
    code: NON
    steps: 1
    expect: {adst: {0: 0}}

  - name: other-value-becomes-false
    why: Anything but 0 is negated to FALSE.
    given: {adsp: 2, adst: {0: 77, 1: 6}}
    code: NON
    steps: 1
    expect: {adst: {1: 0}}

  - name: adst-empty
    why: NON needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: NON
    steps: 1
    expect: {trap: stack-underflow}
