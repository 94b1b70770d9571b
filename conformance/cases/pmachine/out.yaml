version: 1
rule: pmachine/out
cases:
  - name: integer
    why: The top is popped and printed with no blank or line end.
    given: {sp: 1, store: {0: i 99, 1: i -42}}
    code: out i
    steps: 1
    expect: {sp: 0, output: "-42"}

  - name: wide-integer
    why: Every digit of an integer is printed.
    choices: {int-bits: 64}
    given: {sp: 0, store: {0: i -9223372036854775808}}
    code: out i
    steps: 1
    expect: {sp: -1, output: "-9223372036854775808"}

  - name: true
    why: True prints as its literal.
    given: {sp: 1, store: {0: i 99, 1: b t}}
    code: out b
    steps: 1
    expect: {sp: 0, output: "t"}

  - name: false
    why: False prints as its literal.
    given: {sp: 1, store: {0: i 99, 1: b f}}
    code: out b
    steps: 1
    expect: {sp: 0, output: "f"}

  - name: character
    why: A character prints without apostrophes.
    given: {sp: 1, store: {0: i 99, 1: "c 'x'"}}
    code: out c
    steps: 1
    expect: {sp: 0, output: "x"}

  - name: high-character
    why: A character is one byte of output and is not encoded.
    given: {sp: 0, store: {0: c 233}}
    code: out c
    steps: 1
    expect: {sp: -1, output: "\u00e9"}

  - name: address
    why: An address prints as its number and is not followed.
    given: {sp: 1, store: {0: i 99, 1: a 12}}
    code: out a
    steps: 1
    expect: {sp: 0, output: "12"}

  - name: real
    why: Trailing zeros are dropped.
    given: {sp: 1, store: {0: i 99, 1: r -2.5}}
    code: out r
    steps: 1
    expect: {sp: 0, output: "-2.5"}

  - name: whole-real
    why: A whole real of up to six digits prints like an integer.
    given: {sp: 0, store: {0: r 100000.0}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "100000"}

  - name: six-digits
    why: A real is rounded to six significant digits before zeros are dropped.
    given: {sp: 0, store: {0: r 3.14159765}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "3.1416"}

  - name: large-real
    why: From seven digits on there is an exponent, with a sign and two digits.
    given: {sp: 0, store: {0: r 1234567.0}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "1.23457e+06"}

  - name: rounds-into-exponent
    why: The notation is chosen after rounding.
    given: {sp: 0, store: {0: r 999999.75}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "1e+06"}

  - name: small-real
    why: This is the smallest power of ten printed without an exponent.
    given: {sp: 0, store: {0: r 0.0001}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "0.0001"}

  - name: tiny-real
    why: Below a ten-thousandth the exponent returns.
    given: {sp: 0, store: {0: r 0.000025}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "2.5e-05"}

  - name: zero-real
    why: Zero prints as one digit.
    given: {sp: 0, store: {0: r 0.0}}
    code: out r
    steps: 1
    expect: {sp: -1, output: "0"}

  - name: untyped
    why: Without a letter the tag selects the format.
    given: {sp: 1, store: {0: i 99, 1: "c '7'"}}
    code: out
    steps: 1
    expect: {sp: 0, output: "7"}

  - name: wrong-type
    why: An integer must be converted before it prints as a character.
    given: {sp: 0, store: {0: i 65}}
    code: out c
    steps: 1
    expect: {trap: type-mismatch}

  - name: undefined-operand
    why: A cell that was never written has no text.
    given: {sp: 0}
    code: out i
    steps: 1
    expect: {trap: undefined-value}

  - name: empty-stack
    why: With SP at -1 there is nothing to print.
    code: out i
    steps: 1
    expect: {trap: stack-underflow}
