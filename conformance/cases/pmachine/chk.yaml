version: 1
rule: pmachine/chk
cases:
  - name: inside
    why: The checked index stays on the stack for the ixa that follows.
    given: {sp: 1, store: {0: i 99, 1: i 5}}
    code: chk 3 9
    steps: 1
    expect: {sp: 1}

  - name: at-lower-bound
    why: The lower bound belongs to the range.
    given: {sp: 1, store: {0: i 99, 1: i 3}}
    code: chk 3 9
    steps: 1
    expect: {sp: 1}

  - name: at-upper-bound
    why: The upper bound belongs to the range.
    given: {sp: 1, store: {0: i 99, 1: i 9}}
    code: chk 3 9
    steps: 1
    expect: {sp: 1}

  - name: below
    why: One less than the lower bound is refused.
    given: {sp: 1, store: {0: i 99, 1: i 2}}
    code: chk 3 9
    steps: 1
    expect: {trap: out-of-range}

  - name: above
    why: One more than the upper bound is refused.
    given: {sp: 1, store: {0: i 99, 1: i 10}}
    code: chk 3 9
    steps: 1
    expect: {trap: out-of-range}

  - name: negative-bounds
    why: Bounds have signs, and the printed (i,i) describes them and not two cells.
    given: {sp: 0, store: {0: i -5}}
    code: chk -9 -3
    steps: 1
    expect: {sp: 0}

  - name: empty-range
    why: Bounds in the wrong order are not swapped, so nothing passes.
    given: {sp: 0, store: {0: i 5}}
    code: chk 9 3
    steps: 1
    expect: {trap: out-of-range}

  - name: wide-value
    why: The whole value is compared, although its low 32 bits are in range.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: i 4294967301}}
    code: chk 3 9
    steps: 1
    expect: {trap: out-of-range}

  - name: real-operand
    why: Only an integer can be checked.
    given: {sp: 0, store: {0: r 5.0}}
    code: chk 3 9
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: An index that was never set is neither in range nor out of it.
    given: {sp: 0}
    code: chk 3 9
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to check.
    code: chk 3 9
    steps: 1
    expect: {trap: stack-underflow}

  - name: bounds-far-apart
    why: The value and a bound may differ by more than an integer holds.
    given: {sp: 0, store: {0: i 2000000000}}
    code: chk -2000000000 2000000000
    steps: 1
    expect: {sp: 0}
