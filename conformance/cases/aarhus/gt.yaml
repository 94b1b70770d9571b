version: 1
rule: aarhus/gt
cases:
  - name: lower-is-less
    why: The lower cell is the left operand and both have a sign, so -5 > 3 is FALSE.
    given: {adsp: 3, adst: {0: 77, 1: -5, 2: 3}}
    code: GT
    steps: 1
    expect: {adsp: 2, adst: {1: 0}}

  - name: operands-are-equal
    why: Equal operands tell a strict comparison from a lax one, and 9 > 9 is FALSE.
    given: {adsp: 3, adst: {0: 77, 1: 9, 2: 9}}
    code: GT
    steps: 1
    expect: {adsp: 2, adst: {1: 0}}

  - name: lower-is-greater
    why: A comparison is no subtraction, so 32767 > -32768 is TRUE without an overflow.
    given: {adsp: 2, adst: {0: 32767, 1: -32768}}
    code: GT
    steps: 1
    expect: {adsp: 1, adst: {0: 1}}

  - name: one-operand
    why: GT takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: GT
    steps: 1
    expect: {trap: stack-underflow}
