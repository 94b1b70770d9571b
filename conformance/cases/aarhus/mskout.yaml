version: 1
rule: aarhus/mskout
cases:
  - name: unpacks-field
    why: The field is moved to the right end, and a positive J fills with zeros.
    given: {evsp: 2, evst: {0: 99, 1: "0x0123456789ABCDEF"}}
    code: MSKOUT 32 8
    steps: 1
    expect: {evst: {1: 137}}

  - name: extends-sign
    why: A negative J reads the same field as a signed number.
    given: {evsp: 2, evst: {0: 99, 1: "0x0123456789ABCDEF"}}
    code: MSKOUT 32 -8
    steps: 1
    expect: {evst: {1: -119}}

  - name: signed-field-is-positive
    why: Sign extension copies the field's own first bit, here a zero.
    given: {evsp: 1, evst: {0: "0x0123456789ABCDEF"}}
    code: MSKOUT 16 -8
    steps: 1
    expect: {evst: {0: 69}}

  - name: leftmost-field
    why: The word's sign does not leak into an unsigned field.
    given: {evsp: 2, evst: {0: 99, 1: set 0 61 63}}
    code: MSKOUT 0 3
    steps: 1
    expect: {evst: {1: 5}}

  - name: rightmost-signed-bit
    why: A signed field of one bit holds 0 or -1.
    given: {evsp: 2, evst: {0: 99, 1: 5}}
    code: MSKOUT 63 -1
    steps: 1
    expect: {evst: {1: -1}}

  - name: whole-word
    why: A field of 64 bits is the word itself.
    given: {evsp: 2, evst: {0: 99, 1: -5}}
    code: MSKOUT 0 64
    steps: 1
    expect: {}

  - name: signed-field-past-end
    why: It is the magnitude of J that must fit the word.
    given: {evsp: 1, evst: {0: 11}}
    code: MSKOUT 57 -8
    steps: 1
    expect: {trap: bad-operand}

  - name: empty-field
    why: A field has at least one bit.
    given: {evsp: 1, evst: {0: 11}}
    code: MSKOUT 8 0
    steps: 1
    expect: {trap: bad-operand}

  - name: negative-offset
    why: A field cannot start left of the word.
    given: {evsp: 1, evst: {0: 11}}
    code: MSKOUT -1 8
    steps: 1
    expect: {trap: bad-operand}

  - name: evst-empty
    why: MSKOUT needs a word on EVST, however much ADST holds.
    given: {adsp: 2, adst: {0: 77, 1: 7}}
    code: MSKOUT 8 4
    steps: 1
    expect: {trap: stack-underflow}
