# Every field of the format.
version: 1
rule: pmachine/neg
cases:
  - name: one-step
    why: The top changes its sign.
    choices: {overflow: wrap, int-bits: 16}
    given: {sp: 0, store: {0: i 7}}
    code: neg i
    steps: 1
    expect: {status: step-limit, steps: 1, pc: 1, store: {0: i -7}}
  - {name: trap, why: There is no operand., generated: false, code: neg i, steps: 1, expect: {trap: stack-underflow}}
  - {name: refusal, why: There is no such mnemonic., code: nge i, expect: {error: nge}}
---
rule: pmachine/programs
cases:
  - name: echo
    why: What is read is printed.
    dialect: antwerp
    code: |
      in i
      out i
      hlt
    input: '42'
    expect: {status: halted, output: '42', consumed: 2}
---
rule: pmachine/errata/neg-sign
cases:
  - name: witness
    why: The literal row leaves the operand as it is.
    given: {sp: 0, store: {0: i 7}}
    code: neg i
    steps: 1
    expect: {store: {0: i -7}}
    literal: {expect: {}}
---
rule: pspp/programs
cases:
  - {name: source, why: Twice., source: 'in/out X; X := X + X.', input: '21', expect: {output: "42\n"}}
---
rule: pspp/errata/example-comma
cases:
  - name: listing
    why: A comma parts no value argument from a var argument.
    source: 'in/out X; proc F(A; var B); B := A; F(7; X).'
    input: '0'
    expect: {output: "7\n"}
    literal:
      source: 'in/out X; proc F(A; var B); B := A; F(7, X).'
      expect: {error: F}
