version: 1
rule: pmachine/sep
cases:
- name: fuzz-1-42873
  why: The stack grows in a translated loop in which only the bound on EP limits SP, and from one side.
  generated: true
  given:
    np: 39
    pc: 2
    sp: 29
  code: |
    L0:
        sep 6
        in c
        ldc b f
        fjp L0
  input: '3685'
  steps: 19
  expect:
    trap: store-overflow
    steps: 18
    ep: 38
    pc: 0
    sp: 33
    store:
      30: c '3'
      31: c '6'
      32: c '8'
      33: c '5'
      34: b f
