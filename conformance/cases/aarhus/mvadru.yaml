version: 1
rule: aarhus/mvadru
cases:
  - name: pushes-parameter
    why: A parameter is passed by pushing it on RUST, with its sign extended.
    given: {adsp: 2, adst: {0: 77, 1: -19}}
    code: MVADRU
    steps: 1
    expect: {adsp: 1, rusp: 8, rust: {7: -19}}

  - name: takes-last-word
    why: RUSP may come to rest just past the store.
    choices: {store-size: 8}
    given: {adsp: 1, adst: {0: 19}}
    code: MVADRU
    steps: 1
    expect: {adsp: 0, rusp: 8, rust: {7: 19}}

  - name: rust-full
    why: A push on RUST needs a free word at RUSP.
    choices: {store-size: 7}
    given: {adsp: 2, adst: {0: 77, 1: 19}}
    code: MVADRU
    steps: 1
    expect: {trap: store-overflow}

  - name: adst-empty
    why: MVADRU needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: MVADRU
    steps: 1
    expect: {trap: stack-underflow}
