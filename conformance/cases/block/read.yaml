version: 1
rule: block/read
cases:
  - name: address-first
    why: READI puts the value above the address.
    source: '{ var x : integer read x }'
    input: "3"
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH 0
        PUSH 1
        DUPN
        ADDR 0 0
        READI
        STORE
        HALT

  - name: one-at-a-time
    why: The second place's subscript is the number that has just been read.
    source: '{ var i, a[3] : integer read i, a[i] write a[1], a[2] }'
    input: "2\n -8\n"
    expect: {output: "0-8"}

  - name: no-number
    why: A word that goes on after its digits is refused.
    source: '{ var x : integer read x }'
    input: "12x"
    expect: {trap: bad-input}

  - name: no-more-input
    why: White space is no number.
    source: '{ var x : integer read x }'
    input: " \n"
    expect: {trap: end-of-input}

  - name: too-large
    why: "-32768 is no integer."
    source: '{ var x : integer read x }'
    input: "-32768"
    expect: {trap: overflow}
