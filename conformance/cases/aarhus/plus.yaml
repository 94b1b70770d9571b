version: 1
rule: aarhus/plus
cases:
  - name: adds-top-two
    why: The sum replaces the lower operand, and the popped cell keeps its value.
    given: {adsp: 3, adst: {0: 77, 1: 19, 2: -7}}
    code: PLUS
    steps: 1
    expect: {adsp: 2, adst: {1: 12}}

  - name: reaches-largest
    why: ADST has 16 bits, so 32767 is the last sum that fits.
    given: {adsp: 2, adst: {0: 32760, 1: 7}}
    code: PLUS
    steps: 1
    expect: {adsp: 1, adst: {0: 32767}}

  - name: overflows-upward
    why: One past 32767 does not fit a cell of ADST.
    given: {adsp: 3, adst: {0: 77, 1: 32760, 2: 8}}
    code: PLUS
    steps: 1
    expect: {trap: overflow}

  - name: overflows-downward
    why: Two negative operands can leave the range too.
    given: {adsp: 3, adst: {0: 77, 1: -32760, 2: -9}}
    code: PLUS
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine keeps the low 16 bits of the sum.
    choices: {overflow: wrap}
    given: {adsp: 3, adst: {0: 77, 1: 32760, 2: 10}}
    code: PLUS
    steps: 1
    expect: {adsp: 2, adst: {1: -32766}}

  - name: one-operand
    why: PLUS takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: PLUS
    steps: 1
    expect: {trap: stack-underflow}
