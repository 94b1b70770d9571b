version: 1
rule: aarhus/plusev
cases:
  - name: adds-reals
    why: The two top words of EVST are read as reals, and ADST takes no part.
    given: {adsp: 1, adst: {0: 77}, evsp: 3, evst: {0: 99, 1: real 1.5, 2: real -4.25}}
    code: PLUSEV
    steps: 1
    expect: {evsp: 2, evst: {1: real -2.75}}

  - name: rounds-to-binary64
    why: Neither tenth is exact in binary, and the sum shows it.
    given: {evsp: 2, evst: {0: real 0.1, 1: real 0.2}}
    code: PLUSEV
    steps: 1
    expect: {evsp: 1, evst: {0: real 0.30000000000000004}}

  - name: infinite-sum
    why: An infinite result traps even where integers wrap.
    choices: {overflow: wrap}
    given: {evsp: 3, evst: {0: 99, 1: real 1.5e308, 2: real 1.0e308}}
    code: PLUSEV
    steps: 1
    expect: {trap: overflow}

  - name: one-operand
    why: PLUSEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: PLUSEV
    steps: 1
    expect: {trap: stack-underflow}
