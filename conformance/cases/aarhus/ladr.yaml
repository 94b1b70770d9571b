version: 1
rule: aarhus/ladr
cases:
  - name: pushes-address
    why: LADR gives the variable's absolute address, and not its contents.
    given: {rust: {7: 11, 8: 22, 9: 33, 10: 44}, adsp: 1, adst: {0: 77}}
    code: |
      .proc MAIN level=2 data=4
              LADR 2 3
    steps: 1
    expect: {ic: 4, adsp: 2, adst: {1: 9}}

  - name: address-of-local
    why: The address depends on where this activation's frame lies.
    given: {acp: 5, mark: 13, rusp: 16, disp: 4, display: {3: 13}, present: {5: 1}, rust: {13: mark 10 10 3 1}}
    code: |
      .proc MAIN level=2 data=2
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              LADR 3 2
    steps: 1
    expect: {adsp: 1, adst: {0: 15}}

  - name: only-computes
    why: An array's origin may lie outside the store, as nothing is read yet.
    given: {adsp: 1, adst: {0: 77}}
    code: LADR 2 -100
    steps: 1
    expect: {adsp: 2, adst: {1: -94}}

  - name: largest-address
    why: The sum may be as large as any integer on ADST.
    code: LADR 2 32761
    steps: 1
    expect: {adsp: 1, adst: {0: 32767}}

  - name: overflows
    why: An address must fit ADST like any other sum.
    code: LADR 2 32762
    steps: 1
    expect: {trap: overflow}

  - name: wraps
    why: A wrapping machine keeps the low 16 bits of the address.
    choices: {overflow: wrap}
    code: LADR 2 32767
    steps: 1
    expect: {adsp: 1, adst: {0: -32763}}

  - name: adst-full
    why: LADR makes ADST one cell deeper, and a full stack has none to give.
    choices: {stack-depth: 2}
    given: {adsp: 2, adst: {0: 77, 1: 5}}
    code: LADR 2 1
    steps: 1
    expect: {trap: store-overflow}
