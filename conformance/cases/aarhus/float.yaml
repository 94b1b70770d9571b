version: 1
rule: aarhus/float
cases:
  - name: moves-to-evst
    why: The integer leaves ADST and arrives on EVST as a real.
    given: {adsp: 2, adst: {0: 77, 1: 19}, evsp: 1, evst: {0: 99}}
    code: FLOAT
    steps: 1
    expect: {adsp: 1, evsp: 2, evst: {1: real 19.0}}

  - name: keeps-sign
    why: Every 16-bit integer has an exact real, the smallest included.
    given: {adsp: 1, adst: {0: -32768}}
    code: FLOAT
    steps: 1
    expect: {adsp: 0, evsp: 1, evst: {0: real -32768.0}}

  - name: adst-empty
    why: FLOAT needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: FLOAT
    steps: 1
    expect: {trap: stack-underflow}

  - name: evst-full
    why: FLOAT pushes on EVST, so room on ADST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 1, adst: {0: 6}, evsp: 2, evst: {0: 99, 1: 5}}
    code: FLOAT
    steps: 1
    expect: {trap: store-overflow}
