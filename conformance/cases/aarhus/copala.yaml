version: 1
rule: aarhus/copala
cases:
  - name: const-passes-value
    why: The callee's description says that parameter 1 is a constant, so the whole word at the address is pushed.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: 12, 2: 1}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {adsp: 1, rusp: 14, rust: {13: real -2.5}}

  - name: var-passes-address
    why: The same code pushes the address itself when the parameter is a variable.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: 12, 2: 2}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {adsp: 1, rusp: 14, rust: {13: 12}}

  - name: proc-passes-address
    why: Only a constant parameter is loaded, so a procedure parameter gets the address too.
    given: {rust: {12: real -2.5}, adsp: 2, adst: {0: 12, 1: 3}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {adsp: 0, rusp: 14, rust: {13: 12}}

  - name: last-parameter
    why: Parameters count from 1, so the fourth of four exists.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: 12, 2: 4}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {adsp: 1, rusp: 14, rust: {13: 12}}

  - name: var-address-is-not-checked
    why: An address that is only passed on is not read, and keeps its sign.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: -3, 2: 2}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {adsp: 1, rusp: 14, rust: {13: -3}}

  - name: const-address-outside-store
    why: The value of a constant parameter has to be read.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: -3, 2: 1}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {trap: bad-address}

  - name: parameter-zero
    why: There is no parameter 0.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: 12, 2: 0}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {trap: bad-operand}

  - name: one-parameter-too-many
    why: A surplus parameter has no description to consult.
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: 12, 2: 5}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {trap: bad-operand}

  - name: address-missing
    why: An address must lie beneath the parameter's number.
    given: {rust: {12: real -2.5}, adsp: 1, adst: {0: 1}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {trap: stack-underflow}

  - name: adst-empty
    why: The parameter's number comes from ADST, and not from the instruction.
    given: {rust: {12: real -2.5}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {trap: stack-underflow}

  - name: rust-full
    why: The parameter needs a free word at RUSP.
    choices: {store-size: 13}
    given: {rust: {12: real -2.5}, adsp: 3, adst: {0: 77, 1: 12, 2: 2}}
    code: |
      .proc MAIN level=2 data=2
              COPALA P
      .proc P level=3 data=4 params=const,var,proc,func
              EXIT
    steps: 1
    expect: {trap: store-overflow}

  - name: names-no-descriptor
    why: N must be a descriptor's address.
    given: {adsp: 3, adst: {0: 77, 1: 12, 2: 1}}
    code: |
      .proc MAIN level=2 data=2
              COPALA 6
      .proc P level=3 data=1 params=const
              EXIT
    steps: 1
    expect: {trap: bad-operand}

  - name: consults-named-procedure
    why: It is the callee's description that counts, and asking for it fetches no code.
    given: {rust: {16: 19}, adsp: 2, adst: {0: 16, 1: 1}}
    code: |
      .proc MAIN level=2 data=2
              COPALA Q
      .proc P level=3 data=1 params=var
              EXIT
      .proc Q level=3 data=1 params=const
              EXIT
    steps: 1
    expect: {adsp: 0, rusp: 18, rust: {17: 19}}
