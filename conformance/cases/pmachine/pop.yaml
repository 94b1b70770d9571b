version: 1
rule: pmachine/pop
cases:
  - name: drops-top
    why: Only SP moves, and the cell keeps its value.
    given: {sp: 1, store: {0: i 99, 1: i 7}}
    code: pop
    steps: 1
    expect: {sp: 0}

  - name: last-cell
    why: A cell of any type can be dropped, down to the empty stack.
    given: {sp: 0, store: {0: r 2.5}}
    code: pop
    steps: 1
    expect: {sp: -1}

  - name: undefined-top
    why: A result that nobody wants need not have been set.
    given: {sp: 1, store: {0: i 99}}
    code: pop
    steps: 1
    expect: {sp: 0}

  - name: empty-stack
    why: SP cannot fall below -1.
    code: pop
    steps: 1
    expect: {trap: stack-underflow}
