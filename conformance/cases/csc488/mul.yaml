version: 1
rule: csc488/mul
cases:
  - name: product
    why: The product replaces the left operand.
    given: {msp: 4, memory: {1: 99, 2: 7, 3: -6}}
    code: MUL
    steps: 1
    expect: {msp: 3, memory: {2: -42}}

  - name: largest
    why: -217 times -151 is exactly 32767.
    given: {msp: 4, memory: {1: 99, 2: -217, 3: -151}}
    code: MUL
    steps: 1
    expect: {msp: 3, memory: {2: 32767}}

  - name: above-largest
    why: 256 times 128 is one more than the largest integer.
    given: {msp: 4, memory: {1: 99, 2: 256, 3: 128}}
    code: MUL
    steps: 1
    expect: {trap: overflow}

  - name: would-be-undefined
    why: -32768 fits 16 bits but is UNDEFINED, so it is an overflow.
    given: {msp: 4, memory: {1: 99, 2: -256, 3: 128}}
    code: MUL
    steps: 1
    expect: {trap: overflow}

  - name: low-bits-look-right
    why: The low 16 bits of this product are 1, so the check must see the whole of it.
    given: {msp: 4, memory: {1: 99, 2: 32767, 3: 32767}}
    code: MUL
    steps: 1
    expect: {trap: overflow}

  - name: undefined-left
    why: An undefined word may be moved about, but not computed with.
    given: {msp: 4, memory: {1: 99, 2: undefined, 3: 1}}
    code: MUL
    steps: 1
    expect: {trap: undefined-value}

  - name: undefined-right
    why: The top operand is checked as well as the one under it.
    given: {msp: 4, memory: {1: 99, 2: 1, 3: undefined}}
    code: MUL
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: The word under the only operand is code, and is never taken for data.
    given: {msp: 2, memory: {1: 1}}
    code: MUL
    steps: 1
    expect: {trap: stack-underflow}
