version: 1
rule: aarhus/setbit
cases:
  - name: adds-element
    why: The element comes from ADST and the set stays on EVST.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: 99, 1: set 1 40}}
    code: SETBIT
    steps: 1
    expect: {adsp: 1, evst: {1: set 1 5 40}}

  - name: element-already-there
    why: Setting a bit twice neither clears it nor carries.
    given: {adsp: 1, adst: {0: 0}, evsp: 1, evst: {0: set 0 2}}
    code: SETBIT
    steps: 1
    expect: {adsp: 0}

  - name: highest-element
    why: Element 63 is the word's sign bit.
    given: {adsp: 2, adst: {0: 77, 1: 63}, evsp: 2, evst: {0: 99, 1: set 2}}
    code: SETBIT
    steps: 1
    expect: {adsp: 1, evst: {1: set 2 63}}

  - name: element-too-large
    why: A word has no bit 64.
    given: {adsp: 2, adst: {0: 77, 1: 64}, evsp: 1, evst: {0: set 2}}
    code: SETBIT
    steps: 1
    expect: {trap: out-of-range}

  - name: negative-element
    why: Elements count from 0.
    given: {adsp: 2, adst: {0: 77, 1: -1}, evsp: 1, evst: {0: set 2}}
    code: SETBIT
    steps: 1
    expect: {trap: out-of-range}

  - name: adst-empty
    why: SETBIT needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: SETBIT
    steps: 1
    expect: {trap: stack-underflow}

  - name: evst-empty
    why: SETBIT needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: SETBIT
    steps: 1
    expect: {trap: stack-underflow}
