version: 1
rule: aarhus/testbitc
cases:
  - name: member
    why: With the element in the instruction, the answer needs a new cell of ADST.
    given: {adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: 99, 1: set 1 63}}
    code: TESTBITC 63
    steps: 1
    expect: {adsp: 2, adst: {1: 1}, evsp: 1}

  - name: non-member
    why: The set is popped whatever the answer.
    given: {evsp: 1, evst: {0: set 1 32 63}}
    code: TESTBITC 0
    steps: 1
    expect: {adsp: 1, adst: {0: 0}, evsp: 0}

  - name: element-too-large
    why: The byte can name elements that no set has.
    given: {evsp: 1, evst: {0: set 0}}
    code: TESTBITC 64
    steps: 1
    expect: {trap: out-of-range}

  - name: negative-element
    why: The byte is signed, and elements are not.
    given: {evsp: 1, evst: {0: set 63}}
    code: TESTBITC -1
    steps: 1
    expect: {trap: out-of-range}

  - name: evst-empty
    why: TESTBITC needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: TESTBITC 3
    steps: 1
    expect: {trap: stack-underflow}

  - name: adst-full
    why: The result of TESTBITC goes to ADST, so the room that it frees on EVST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: real 1.5, 1: real 2.5}}
    code: TESTBITC 3
    steps: 1
    expect: {trap: store-overflow}
