version: 1
rule: mpp/step
cases:
  - name: first-address-is-one
    why: Address 0 means stop, so the code starts at 1.
    code: |
      LIT 1
      LIT 2
      LIT 3
    steps: 1
    expect: {ic: 2, sp: -1, stack: {-1: 1}}

  - name: fetches-at-ic
    why: IC selects the instruction and then advances by 1.
    given: {ic: 2, sp: -3, stack: {-3: 99}}
    code: |
      LIT 11
      LIT 22
      LIT 33
    steps: 1
    expect: {ic: 3, sp: -4, stack: {-4: 22}}

  - name: runs-off-the-end
    why: The last instruction completes, and it is the next fetch that traps.
    code: LIT 11
    steps: 2
    expect: {trap: bad-jump, steps: 1, ic: 2, sp: -1, stack: {-1: 11}}

  - name: end-prints-nothing
    why: Running out of code is no way to stop, so the in/out values are not printed.
    code: LIT 11
    input: "5"
    expect: {trap: bad-jump, steps: 1, ic: 2, sp: -2}
