version: 1
rule: aarhus/minusev
cases:
  - name: lower-minus-top
    why: The real pushed first is the minuend.
    given: {evsp: 3, evst: {0: 99, 1: real 1.5, 2: real 4.25}}
    code: MINUSEV
    steps: 1
    expect: {evsp: 2, evst: {1: real -2.75}}

  - name: equal-reals-give-positive-zero
    why: The sign of a zero matters here, since EQEV compares bits.
    given: {evsp: 2, evst: {0: real -2.5, 1: real -2.5}}
    code: MINUSEV
    steps: 1
    expect: {evsp: 1, evst: {0: real 0.0}}

  - name: infinite-difference
    why: A difference can overflow towards minus infinity.
    given: {evsp: 3, evst: {0: 99, 1: real -1.5e308, 2: real 1.0e308}}
    code: MINUSEV
    steps: 1
    expect: {trap: overflow}

  - name: one-operand
    why: MINUSEV takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: MINUSEV
    steps: 1
    expect: {trap: stack-underflow}
