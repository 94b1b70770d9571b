version: 1
rule: aarhus/minus
cases:
  - name: lower-minus-top
    why: The operand pushed first is the minuend.
    given: {adsp: 3, adst: {0: 77, 1: 5, 2: 19}}
    code: MINUS
    steps: 1
    expect: {adsp: 2, adst: {1: -14}}

  - name: reaches-smallest
    why: Two's complement has room for -32768.
    given: {adsp: 2, adst: {0: -32760, 1: 8}}
    code: MINUS
    steps: 1
    expect: {adsp: 1, adst: {0: -32768}}

  - name: subtracts-smallest
    why: The difference may fit although the subtrahend cannot be negated.
    given: {adsp: 3, adst: {0: 77, 1: -1, 2: -32768}}
    code: MINUS
    steps: 1
    expect: {adsp: 2, adst: {1: 32767}}

  - name: overflows
    why: Zero minus -32768 is one more than ADST holds.
    given: {adsp: 3, adst: {0: 77, 1: 0, 2: -32768}}
    code: MINUS
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine comes round from the bottom of the range to the top.
    choices: {overflow: wrap}
    given: {adsp: 3, adst: {0: 77, 1: -32768, 2: 3}}
    code: MINUS
    steps: 1
    expect: {adsp: 2, adst: {1: 32765}}

  - name: one-operand
    why: MINUS takes two cells of ADST, and words on EVST cannot stand in for the missing one.
    given: {adsp: 1, adst: {0: 7}, evsp: 2, evst: {0: 99, 1: 5}}
    code: MINUS
    steps: 1
    expect: {trap: stack-underflow}
