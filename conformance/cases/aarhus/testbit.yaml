version: 1
rule: aarhus/testbit
cases:
  - name: member
    why: The set is popped and the answer replaces the element.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: 99, 1: set 1 5 40}}
    code: TESTBIT
    steps: 1
    expect: {adst: {1: 1}, evsp: 1}

  - name: non-member
    why: The neighbouring bits have no say.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: 99, 1: set 4 6 37}}
    code: TESTBIT
    steps: 1
    expect: {adst: {1: 0}, evsp: 1}

  - name: highest-element
    why: Membership of the sign bit is plain TRUE, and not -1.
    given: {adsp: 1, adst: {0: 63}, evsp: 1, evst: {0: set 63}}
    code: TESTBIT
    steps: 1
    expect: {adst: {0: 1}, evsp: 0}

  - name: lowest-element
    why: Element 0 is the least significant bit.
    given: {adsp: 2, adst: {0: 77, 1: 0}, evsp: 1, evst: {0: 1}}
    code: TESTBIT
    steps: 1
    expect: {adst: {1: 1}, evsp: 0}

  - name: element-too-large
    why: An element past 63 traps, and is not merely absent.
    given: {adsp: 2, adst: {0: 77, 1: 64}, evsp: 1, evst: {0: set 0}}
    code: TESTBIT
    steps: 1
    expect: {trap: out-of-range}

  - name: negative-element
    why: A negative element is not counted from the other end.
    given: {adsp: 2, adst: {0: 77, 1: -1}, evsp: 1, evst: {0: set 63}}
    code: TESTBIT
    steps: 1
    expect: {trap: out-of-range}

  - name: adst-empty
    why: TESTBIT needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: TESTBIT
    steps: 1
    expect: {trap: stack-underflow}

  - name: evst-empty
    why: TESTBIT needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: TESTBIT
    steps: 1
    expect: {trap: stack-underflow}
