version: 1
rule: aarhus/multev
cases:
  - name: multiplies-reals
    why: The product replaces the lower of the two words.
    given: {evsp: 3, evst: {0: 99, 1: real 1.5, 2: real -4.5}}
    code: MULTEV
    steps: 1
    expect: {evsp: 2, evst: {1: real -6.75}}

  - name: tiny-product-is-zero
    why: A result too small to represent becomes zero without a trap.
    given: {evsp: 2, evst: {0: real 1.0e-200, 1: real 3.0e-200}}
    code: MULTEV
    steps: 1
    expect: {evsp: 1, evst: {0: real 0.0}}

  - name: infinite-product
    why: A result too large to represent traps.
    given: {evsp: 3, evst: {0: 99, 1: real 1.0e200, 2: real 3.0e200}}
    code: MULTEV
    steps: 1
    expect: {trap: overflow}

  - name: one-operand
    why: MULTEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: MULTEV
    steps: 1
    expect: {trap: stack-underflow}
