version: 1
rule: aarhus/lev
cases:
  - name: loads-through-address
    why: The address leaves ADST and the whole word arrives on EVST.
    given: {rust: {7: 11, 8: real -2.5}, adsp: 2, adst: {0: 77, 1: 8}, evsp: 1, evst: {0: 99}}
    code: |
      .proc MAIN level=2 data=2
              LEV
    steps: 1
    expect: {adsp: 1, evsp: 2, evst: {1: real -2.5}}

  - name: negative-address
    why: Addresses have a sign, and no word lies below 0.
    given: {adsp: 2, adst: {0: 77, 1: -1}}
    code: LEV
    steps: 1
    expect: {trap: bad-address}

  - name: address-before-room
    why: The word is read before it is pushed, so the bad address is met first.
    choices: {stack-depth: 1}
    given: {adsp: 1, adst: {0: -1}, evsp: 1, evst: {0: 99}}
    code: LEV
    steps: 1
    expect: {trap: bad-address}

  - name: adst-empty
    why: LEV needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: LEV
    steps: 1
    expect: {trap: stack-underflow}

  - name: evst-full
    why: LEV pushes on EVST, so room on ADST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 1, adst: {0: 6}, evsp: 2, evst: {0: 99, 1: 5}}
    code: LEV
    steps: 1
    expect: {trap: store-overflow}
