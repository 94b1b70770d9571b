version: 1
rule: aarhus/lad
cases:
  - name: replaces-address-by-word
    why: The address on top is absolute, and the word takes its place.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 2, adst: {0: 77, 1: 9}}
    code: |
      .proc MAIN level=2 data=4
              LAD
    steps: 1
    expect: {adst: {1: 33}}

  - name: keeps-low-bits
    why: A long integer loses its upper bits on the way to ADST.
    given: {rust: {7: 100000}, adsp: 1, adst: {0: 7}}
    code: |
      .proc MAIN level=2 data=1
              LAD
    steps: 1
    expect: {adst: {0: -31072}}

  - name: highest-address
    why: The largest integer is the last address, and RUSP sets no limit to a load.
    given: {rust: {32767: 19}, adsp: 1, adst: {0: 32767}}
    code: LAD
    steps: 1
    expect: {adst: {0: 19}}

  - name: address-zero
    why: Address 0 is a word like any other.
    given: {rust: {0: 19}, adsp: 2, adst: {0: 77, 1: 0}}
    code: LAD
    steps: 1
    expect: {adst: {1: 19}}

  - name: negative-address
    why: Addresses have a sign, and no word lies below 0.
    given: {adsp: 2, adst: {0: 77, 1: -1}}
    code: LAD
    steps: 1
    expect: {trap: bad-address}

  - name: adst-empty
    why: LAD needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: LAD
    steps: 1
    expect: {trap: stack-underflow}
