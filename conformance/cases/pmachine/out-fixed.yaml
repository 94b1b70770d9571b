version: 1
rule: pmachine/out-fixed
cases:
  - name: two-decimals
    why: The precision lies on top of the real, and both are popped.
    given: {sp: 2, store: {0: i 99, 1: r 3.14659, 2: i 2}}
    code: out r i
    steps: 1
    expect: {sp: 0, output: "3.15"}

  - name: pads-with-zeros
    why: Exactly as many decimals are printed as were asked for.
    given: {sp: 2, store: {0: i 99, 1: r -2.5, 2: i 4}}
    code: out r i
    steps: 1
    expect: {sp: 0, output: "-2.5000"}

  - name: no-decimals
    why: With precision 0 the point goes too.
    given: {sp: 1, store: {0: r 2.75, 1: i 0}}
    code: out r i
    steps: 1
    expect: {sp: -1, output: "3"}

  - name: no-exponent
    why: A large real is written out in full.
    given: {sp: 1, store: {0: r 12345678.0, 1: i 1}}
    code: out r i
    steps: 1
    expect: {sp: -1, output: "12345678.0"}

  - name: binary-value-decides
    why: The real nearest to 1.005 lies just below it and so rounds down.
    given: {sp: 1, store: {0: r 1.005, 1: i 2}}
    code: out r i
    steps: 1
    expect: {sp: -1, output: "1.00"}

  - name: precision-does-not-stick
    why: A precision holds for one number, and the next out r has six digits again.
    code: |
      ldc r 2.5
      ldc i 3
      out r i
      ldc c ','
      out c
      ldc r 1.23456
      out r
      stp
    expect: {sp: -1, output: "2.500,1.23456"}

  - name: greatest-precision
    why: A thousand decimals is the most that can be asked for.
    given: {sp: 1, store: {0: r 0.5, 1: i 1000}}
    code: out r i
    steps: 1
    expect: {sp: -1, output: "0.5000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}

  - name: precision-too-large
    why: The limit keeps one instruction from printing without end.
    given: {sp: 1, store: {0: r 2.5, 1: i 1001}}
    code: out r i
    steps: 1
    expect: {trap: bad-operand}

  - name: negative-precision
    why: A negative number of decimals means nothing.
    given: {sp: 1, store: {0: r 2.5, 1: i -1}}
    code: out r i
    steps: 1
    expect: {trap: bad-operand}

  - name: integer-value
    why: The value must already be a real.
    given: {sp: 1, store: {0: i 7, 1: i 2}}
    code: out r i
    steps: 1
    expect: {trap: type-mismatch}

  - name: real-precision
    why: The precision must be an integer.
    given: {sp: 1, store: {0: r 2.5, 1: r 2.0}}
    code: out r i
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-value
    why: A cell that was never written has no digits.
    given: {sp: 1, store: {1: i 2}}
    code: out r i
    steps: 1
    expect: {trap: undefined-value}

  - name: one-operand
    why: A precision alone leaves nothing to print.
    given: {sp: 0, store: {0: i 2}}
    code: out r i
    steps: 1
    expect: {trap: stack-underflow}
