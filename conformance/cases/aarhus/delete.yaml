version: 1
rule: aarhus/delete
cases:
  - name: drops-top
    why: Only ADSP moves, and the dead cell keeps its value.
    given: {adsp: 2, adst: {0: 77, 1: 19}, evsp: 1, evst: {0: 99}}
    code: DELETE
    steps: 1
    expect: {adsp: 1}

  - name: empties-stack
    why: The last cell may be deleted.
    given: {adsp: 1, adst: {0: 19}}
    code: DELETE
    steps: 1
    expect: {adsp: 0}

  - name: adst-empty
    why: DELETE needs a live cell of ADST, and the dead one left by the boot does not count.
    given: {evsp: 1, evst: {0: 99}}
    code: DELETE
    steps: 1
    expect: {trap: stack-underflow}
