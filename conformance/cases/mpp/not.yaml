version: 1
rule: mpp/not
cases:
  - name: false
    why: NOT replaces the top and leaves SP alone.
    given: {sp: -5, fp: -3, stack: {-4: 99, -5: 0}}
    code: NOT
    steps: 1
    expect: {stack: {-5: 1}}

  - name: true
    why: True becomes 0, not its bitwise complement.
    given: {sp: -5, fp: -3, stack: {-4: 99, -5: 1}}
    code: NOT
    steps: 1
    expect: {stack: {-5: 0}}

  - name: any-nonzero
    why: Any value but 0 is true, so NOT is not 1 minus the top.
    given: {sp: -5, fp: -3, stack: {-4: 99, -5: -7}}
    code: NOT
    steps: 1
    expect: {stack: {-5: 0}}

  - name: highest-cell
    why: NOT needs only one operand.
    choices: {store-size: 8}
    given: {sp: 7}
    code: NOT
    steps: 1
    expect: {stack: {7: 1}}

  - name: no-top-cell
    why: With SP at store-size there is no top cell to take.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3, r: -5}
    code: NOT
    steps: 1
    expect: {trap: stack-underflow}
