version: 1
rule: pmachine/ixa
cases:
  - &first
    name: a
    why: A seed.
    choices: {overflow: wrap, store-size: 8}
    given: {sp: 1, store: {0: a 10, 1: i 2}}
    code: ixa 3
    steps: 1
    expect: {sp: 0, store: {0: a 16}}
    literal: {expect: {trap: type-mismatch}}
---
rule: mpp/programs
cases: [*first, {name: b, why: A seed., source: "in/out X; X := 1.", input: "1", expect: {status: halted, output: "1"}}]
---
rule: aarhus/plus
cases: [{name: c, why: A seed., code: ".proc m level=2 data=0\nPLUS", given: {adsp: 2, evst: {0: real 1.5}}, expect: {}}]
---
rule: csc488/pop
cases: [{name: d, why: A seed., code: POP, given: {msp: 2, memory: {1: undefined}}, steps: 2, expect: {error: x}}]
