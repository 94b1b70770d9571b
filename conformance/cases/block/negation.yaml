version: 1
rule: block/negation
cases:
  - name: after-the-operand
    why: A negative number is a negated one.
    source: '{ write -5 }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 5
        NEG
        PRINTI
        HALT
      output: "-5"

  - name: binds-tightest
    why: The minus takes only the operand next to it, and may be repeated.
    source: '{ write -2 + 5, " ", 1 - - -4 }'
    expect: {output: "3 -3"}
