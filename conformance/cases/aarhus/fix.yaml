version: 1
rule: aarhus/fix
cases:
  - name: drops-fraction
    why: FIX truncates, and does not round to the nearest integer.
    given: {adsp: 1, adst: {0: 77}, evsp: 2, evst: {0: 99, 1: real 3.75}}
    code: FIX
    steps: 1
    expect: {adsp: 2, adst: {1: 3}, evsp: 1}

  - name: truncates-towards-zero
    why: The division choice has no say in TRUNC.
    choices: {division: floor}
    given: {adsp: 1, adst: {0: 77}, evsp: 1, evst: {0: real -3.75}}
    code: FIX
    steps: 1
    expect: {adsp: 2, adst: {1: -3}, evsp: 0}

  - name: just-below-limit
    why: The range is tested after the fraction has gone.
    given: {evsp: 1, evst: {0: real 32767.75}}
    code: FIX
    steps: 1
    expect: {adsp: 1, adst: {0: 32767}, evsp: 0}

  - name: just-above-lower-limit
    why: A real below -32768 fits as long as it truncates to -32768.
    given: {evsp: 1, evst: {0: real -32768.75}}
    code: FIX
    steps: 1
    expect: {adsp: 1, adst: {0: -32768}, evsp: 0}

  - name: too-large
    why: The integer must fit the 16 bits of ADST.
    given: {evsp: 2, evst: {0: 99, 1: real 32768.0}}
    code: FIX
    steps: 1
    expect: {trap: overflow}

  - name: too-small-even-when-wrapping
    why: Wrapping is for integer arithmetic, and never for a conversion.
    choices: {overflow: wrap}
    given: {evsp: 2, evst: {0: 99, 1: real -32769.0}}
    code: FIX
    steps: 1
    expect: {trap: overflow}

  - name: not-a-number
    why: An untagged word may be a NaN, which has no integer part.
    given: {evsp: 1, evst: {0: real nan}}
    code: FIX
    steps: 1
    expect: {trap: overflow}

  - name: evst-empty
    why: FIX needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: FIX
    steps: 1
    expect: {trap: stack-underflow}

  - name: adst-full
    why: The result of FIX goes to ADST, so the room that it frees on EVST is no help.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 2, evst: {0: real 1.5, 1: real 2.5}}
    code: FIX
    steps: 1
    expect: {trap: store-overflow}
