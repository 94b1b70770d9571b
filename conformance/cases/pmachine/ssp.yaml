version: 1
rule: pmachine/ssp
cases:
  - name: main-program
    why: The size counts the five cells of the mark as well as the variables.
    code: ssp 8
    steps: 1
    expect: {sp: 7}

  - name: in-a-procedure
    why: SP is set from MP, so the parameters already pushed count towards the size.
    given: {sp: 11, mp: 6, store: {11: i 42}}
    code: ssp 9
    steps: 1
    expect: {sp: 14}

  - name: lowers-sp
    why: The row sets SP and can therefore lower it.
    given: {sp: 12, mp: 6, store: {11: i 41, 12: i 42}}
    code: ssp 5
    steps: 1
    expect: {sp: 10}

  - name: clears-nothing
    why: Locals start with whatever an earlier frame left in their cells.
    given: {sp: 10, mp: 6, store: {11: i 41, 12: b t}}
    code: ssp 7
    steps: 1
    expect: {sp: 12}

  - name: size-zero
    why: An empty frame at cell 0 is the empty stack.
    given: {sp: 0, store: {0: i 99}}
    code: ssp 0
    steps: 1
    expect: {sp: -1}

  - name: just-fits
    why: A frame may end in the store's last cell.
    choices: {store-size: 16}
    given: {sp: 10, mp: 6}
    code: ssp 10
    steps: 1
    expect: {sp: 15}

  - name: past-the-store
    why: SP may not pass the store's end, even before any cell is written.
    choices: {store-size: 16}
    given: {sp: 10, mp: 6}
    code: ssp 11
    steps: 1
    expect: {trap: store-overflow}

  - name: negative-mp
    why: A damaged dynamic link is found out when SP is next computed from MP.
    given: {sp: 10, mp: 6, store: {8: a -2, 9: a 5, 10: a 1}}
    code: |
      retp
      ssp 1
    steps: 2
    expect: {trap: stack-underflow, pc: 1, sp: 5, mp: -2, ep: 5}
