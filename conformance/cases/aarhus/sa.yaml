version: 1
rule: aarhus/sa
cases:
  - name: moves-to-evst
    why: The integer is moved as bits, and is not floated.
    given: {adsp: 2, adst: {0: 77, 1: 19}, evsp: 1, evst: {0: 99}}
    code: SA
    steps: 1
    expect: {adsp: 1, evsp: 2, evst: {1: 19}}

  - name: extends-sign
    why: A negative cell fills the upper 48 bits with ones.
    given: {adsp: 1, adst: {0: -2}}
    code: SA
    steps: 1
    expect: {adsp: 0, evsp: 1, evst: {0: "0xFFFFFFFFFFFFFFFE"}}

  - name: adst-empty
    why: SA needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: SA
    steps: 1
    expect: {trap: stack-underflow}

  - name: evst-full
    why: SA pushes on EVST, so room on ADST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 1, adst: {0: 6}, evsp: 2, evst: {0: 99, 1: 5}}
    code: SA
    steps: 1
    expect: {trap: store-overflow}
