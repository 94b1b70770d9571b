version: 1
rule: aarhus/mvevru
cases:
  - name: pushes-whole-word
    why: A real, set or procedure word is passed with all its 64 bits.
    given: {adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: 99, 1: real -2.5}}
    code: MVEVRU
    steps: 1
    expect: {evsp: 1, rusp: 8, rust: {7: real -2.5}}

  - name: takes-last-word
    why: RUSP may come to rest just past the store.
    choices: {store-size: 8}
    given: {evsp: 1, evst: {0: set 63}}
    code: MVEVRU
    steps: 1
    expect: {evsp: 0, rusp: 8, rust: {7: set 63}}

  - name: rust-full
    why: A push on RUST needs a free word at RUSP.
    choices: {store-size: 7}
    given: {evsp: 1, evst: {0: 99}}
    code: MVEVRU
    steps: 1
    expect: {trap: store-overflow}

  - name: evst-empty
    why: MVEVRU needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: MVEVRU
    steps: 1
    expect: {trap: stack-underflow}
