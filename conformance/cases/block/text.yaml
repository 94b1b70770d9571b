version: 1
rule: block/text
cases:
  - name: listing-1-e-1
    why: Listing 1.e.1.
    source: '{ write "ABC" }'
    expect:
      code: |
        PUSHMT
        SETD 0
        PUSH "A"
        PRINTC
        PUSH "B"
        PRINTC
        PUSH "C"
        PRINTC
        HALT
      output: "ABC"

  - name: no-escapes
    why: A backslash and a per cent sign are characters like any other, and a text may be empty.
    source: '{ write "a\n % b; c", "" }'
    expect: {output: "a\\n % b; c"}
