version: 1
rule: aarhus/ln
cases:
  - name: short-form
    why: A constant up to 127 takes one byte after the opcode.
    given: {adsp: 1, adst: {0: 77}}
    code: LN 127
    steps: 1
    expect: {ic: 2, adsp: 2, adst: {1: 127}}

  - name: short-form-has-sign
    why: The one-byte form reaches down to -128.
    code: LN -128
    steps: 1
    expect: {ic: 2, adsp: 1, adst: {0: -128}}

  - name: long-form-at-even-address
    why: The long argument must be aligned, which here costs a byte of padding.
    given: {adsp: 1, adst: {0: 77}}
    code: LN 128
    steps: 1
    expect: {ic: 4, adsp: 2, adst: {1: 128}}

  - name: long-form-at-odd-address
    why: After an opcode at an odd address the argument needs no padding.
    given: {ic: 1, adsp: 1, adst: {0: 77}}
    code: |
      NOOP
      LN -32768
    steps: 1
    expect: {ic: 4, adsp: 2, adst: {1: -32768}}

  - name: takes-last-cell
    why: A stack of depth 2 holds two cells.
    choices: {stack-depth: 2}
    given: {adsp: 1, adst: {0: 77}}
    code: LN 19
    steps: 1
    expect: {adsp: 2, adst: {1: 19}}

  - name: adst-full
    why: LN makes ADST one cell deeper, and a full stack has none to give.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: LN 5
    steps: 1
    expect: {trap: store-overflow}
