version: 1
rule: aarhus/la
cases:
  - name: moves-to-adst
    why: The word is moved as bits, with no conversion from real.
    given: {adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: 99, 1: -19}}
    code: LA
    steps: 1
    expect: {adsp: 2, adst: {1: -19}, evsp: 1}

  - name: keeps-low-bits
    why: Narrowing keeps the low 16 bits, reads them with a sign, and never traps.
    given: {evsp: 1, evst: {0: "0x0000000700018001"}}
    code: LA
    steps: 1
    expect: {adsp: 1, adst: {0: -32767}, evsp: 0}

  - name: evst-empty
    why: LA needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: LA
    steps: 1
    expect: {trap: stack-underflow}

  - name: adst-full
    why: The result of LA goes to ADST, so the room that it frees on EVST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: real 1.5, 1: real 2.5}}
    code: LA
    steps: 1
    expect: {trap: store-overflow}
