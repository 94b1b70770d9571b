version: 1
rule: aarhus/remc
cases:
  - name: remainder-by-constant
    why: The remainder replaces the top cell.
    given: {adsp: 2, adst: {0: 77, 1: 38}}
    code: REMC 5
    steps: 1
    expect: {adst: {1: 3}}

  - name: sign-of-dividend
    why: With truncating division a negative dividend leaves a negative remainder.
    given: {adsp: 1, adst: {0: -38}}
    code: REMC 5
    steps: 1
    expect: {adst: {0: -3}}

  - name: floors
    why: With floor division the remainder has the constant's sign.
    choices: {division: floor}
    given: {adsp: 2, adst: {0: 77, 1: -38}}
    code: REMC 5
    steps: 1
    expect: {adst: {1: 2}}

  - name: smallest-by-minus-one
    why: The remainder is zero and fits, whatever becomes of the quotient.
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: REMC -1
    steps: 1
    expect: {adst: {1: 0}}

  - name: zero-constant
    why: A zero divisor assembles, and traps only when it is reached.
    given: {adsp: 2, adst: {0: 77, 1: 38}}
    code: REMC 0
    steps: 1
    expect: {trap: divide-by-zero}

  - name: adst-empty
    why: REMC needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: REMC 3
    steps: 1
    expect: {trap: stack-underflow}
