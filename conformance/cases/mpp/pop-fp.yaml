version: 1
rule: mpp/pop-fp
cases:
  - name: restores-dynamic-link
    why: Exit code pops the FP of the caller, which uncovers the return address.
    given: {sp: -8, fp: -8, r: -1, stack: {-7: 99, -8: -3}}
    code: POP FP
    steps: 1
    expect: {sp: -7, fp: -3}

  - name: any-integer
    why: FP takes the top whatever it is, and is checked only when it is used.
    given: {sp: -5, fp: -2, stack: {-4: 99, -5: -9223372036854775808}}
    code: POP FP
    steps: 1
    expect: {sp: -4, fp: -9223372036854775808}

  - name: past-cell-zero
    why: The stack has no bottom at cell 0, so a pop succeeds although nothing was pushed.
    given: {fp: -3}
    code: POP FP
    steps: 1
    expect: {sp: 1, fp: 0}

  - name: highest-cell
    why: The last cell can be popped, which leaves SP at store-size.
    choices: {store-size: 8}
    given: {sp: 7, fp: -3, stack: {7: -5}}
    code: POP FP
    steps: 1
    expect: {sp: 8, fp: -5}

  - name: no-top-cell
    why: With SP at store-size there is no top cell to take.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3, r: -5}
    code: POP FP
    steps: 1
    expect: {trap: stack-underflow}
