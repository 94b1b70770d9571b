version: 1
rule: aarhus/divc
cases:
  - name: divides-by-constant
    why: The top cell is the dividend and the constant is the divisor.
    given: {adsp: 2, adst: {0: 77, 1: 38}}
    code: DIVC 5
    steps: 1
    expect: {adst: {1: 7}}

  - name: truncates-towards-zero
    why: Halving a negative odd number is no arithmetic shift.
    given: {adsp: 1, adst: {0: -7}}
    code: DIVC 2
    steps: 1
    expect: {adst: {0: -3}}

  - name: floors
    why: The division choice governs the constant form too.
    choices: {division: floor}
    given: {adsp: 2, adst: {0: 77, 1: -7}}
    code: DIVC 2
    steps: 1
    expect: {adst: {1: -4}}

  - name: zero-constant
    why: A zero divisor assembles, and traps only when it is reached.
    given: {adsp: 2, adst: {0: 77, 1: 38}}
    code: DIVC 0
    steps: 1
    expect: {trap: divide-by-zero}

  - name: smallest-by-minus-one
    why: The quotient 32768 does not fit ADST.
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: DIVC -1
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: On a wrapping machine the quotient 32768 reads as -32768.
    choices: {overflow: wrap}
    given: {adsp: 2, adst: {0: 77, 1: -32768}}
    code: DIVC -1
    steps: 1
    expect: {}

  - name: adst-empty
    why: DIVC needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: DIVC 3
    steps: 1
    expect: {trap: stack-underflow}
