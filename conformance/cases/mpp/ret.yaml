version: 1
rule: mpp/ret
cases:
  - name: drops-parameters-and-link
    why: >-
      RET 3 removes four cells: the return address, the static link and two parameters.
    given: {ic: 3, sp: -9, fp: -4, stack: {-5: 99, -6: 21, -7: 22, -8: -4, -9: 2}}
    code: |
      LIT 1
      JMP 0
      RET 3
    steps: 1
    expect: {ic: 2, sp: -5}

  - name: no-parameters
    why: A procedure without parameters still has a static link, so it ends with RET 1.
    given: {sp: -7, fp: -4, stack: {-5: 99, -6: -4, -7: 3}}
    code: |
      RET 1
      LIT 1
      JMP 0
    steps: 1
    expect: {ic: 3, sp: -5}

  - name: only-return-address
    why: The return address is dropped on top of the k cells, so RET 0 still moves SP.
    given: {ic: 2, sp: -6, fp: -4, stack: {-5: 99, -6: 1}}
    code: |
      LIT 1
      RET 0
    steps: 1
    expect: {ic: 1, sp: -5}

  - name: zero-halts
    why: Returning to address 0 stops the machine, with the cells dropped as usual.
    given: {sp: -6, fp: -2, stack: {-4: 99, -5: 77, -6: 0}}
    code: RET 1
    steps: 1
    expect: {status: halted, ic: 0, sp: -4}

  - name: empties-the-store
    why: SP may rise to store-size, one above the last cell.
    choices: {store-size: 8}
    given: {sp: 5, stack: {5: 3}}
    code: |
      RET 2
      LIT 1
      JMP 0
    steps: 1
    expect: {ic: 3, sp: 8}

  - name: drops-too-much
    why: The return address is good, but dropping k more cells would take SP above store-size.
    choices: {store-size: 8}
    given: {sp: 5, stack: {5: 2}}
    code: |
      RET 3
      JMP 0
    steps: 1
    expect: {trap: stack-underflow}

  - name: no-top-cell
    why: With SP at store-size there is no cell to take the return address from.
    choices: {store-size: 8}
    given: {sp: 8, fp: -3, r: -5}
    code: RET 0
    steps: 1
    expect: {trap: stack-underflow}

  - name: past-the-code
    why: A return address is an ordinary integer, so it is checked when it is used.
    given: {sp: -6, stack: {-6: 3}}
    code: |
      RET 1
      JMP 0
    steps: 1
    expect: {trap: bad-jump}

  - name: negative-address
    why: Code that forgets POP FP returns to its dynamic link, a stack address.
    given: {sp: -6, fp: -6, stack: {-5: 2, -6: -2}}
    code: |
      RET 1
      JMP 0
    steps: 1
    expect: {trap: bad-jump}

  - name: address-is-not-narrowed
    why: A return address of 2^32 + 2 must not be taken for 2.
    given: {sp: -6, stack: {-6: 4294967298}}
    code: |
      RET 0
      JMP 0
    steps: 1
    expect: {trap: bad-jump}

  - name: bad-address-before-underflow
    why: The row sets IC before SP, so the bad return address is met first.
    choices: {store-size: 8}
    given: {sp: 7, stack: {7: 9}}
    code: RET 5
    steps: 1
    expect: {trap: bad-jump}
