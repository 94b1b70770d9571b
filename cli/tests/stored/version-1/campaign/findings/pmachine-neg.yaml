version: 1
rule: pmachine/neg
cases:
- name: fuzz-1-14
  why: |-
    Case 14 of seed 1 failed on the literal reading
      store[2997]: expected i -1; actual: i 1
  generated: true
  given:
    sp: 2997
    store:
      2997: i 1
  code: |2
        neg i
  steps: 1
  expect:
    steps: 1
    pc: 1
    store:
      2997: i -1
