version: 1
rule: aarhus/nec
cases:
  - name: top-is-less
    why: The top cell is the left operand and is replaced by the answer, so -5 <> 3 leaves TRUE.
    given: {adsp: 2, adst: {0: 77, 1: -5}}
    code: NEC 3
    steps: 1
    expect: {adst: {1: 1}}

  - name: top-equals-constant
    why: The constant byte is widened with its sign, so -128 <> -128 is FALSE.
    given: {adsp: 2, adst: {0: 77, 1: -128}}
    code: NEC -128
    steps: 1
    expect: {adst: {1: 0}}

  - name: top-is-greater
    why: All 16 bits of the cell count, so 276 <> 20 is TRUE although the low bytes agree.
    given: {adsp: 1, adst: {0: 276}}
    code: NEC 20
    steps: 1
    expect: {adst: {0: 1}}

  - name: adst-empty
    why: NEC needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: NEC 3
    steps: 1
    expect: {trap: stack-underflow}
