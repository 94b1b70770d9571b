version: 1
rule: aarhus/noop
cases:
  - name: changes-only-ic
    why: NOOP fills one byte and does nothing else.
    given: {adsp: 1, adst: {0: 77}, evsp: 1, evst: {0: 99}}
    code: NOOP
    steps: 1
    expect: {ic: 1}

  - name: padding-is-a-step
    why: The NOOP that aligns a BN ON instruction is run like any other.
    given: {ic: 1, adsp: 2, adst: {0: 19, 1: 19}}
    code: |
      .proc MAIN level=2 data=1
              DOUBLE
              SADI 2 1
    steps: 1
    expect: {ic: 2}
