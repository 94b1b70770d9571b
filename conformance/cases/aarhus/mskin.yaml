version: 1
rule: aarhus/mskin
cases:
  - name: packs-field
    why: I bits are skipped from the left, and the next J are replaced.
    given: {evsp: 3, evst: {0: 99, 1: "0x0123456789ABCDEF", 2: 13}}
    code: MSKIN 8 4
    steps: 1
    expect: {evsp: 2, evst: {1: "0x01D3456789ABCDEF"}}

  - name: cuts-value-to-field
    why: Only the low J bits of the value are used, so a negative one spares its neighbours.
    given: {evsp: 3, evst: {0: 99, 1: "0x0123456789ABCDEF", 2: -2}}
    code: MSKIN 16 8
    steps: 1
    expect: {evsp: 2, evst: {1: "0x0123FE6789ABCDEF"}}

  - name: leftmost-bit
    why: Offset 0 is the most significant bit.
    given: {evsp: 2, evst: {0: set 2, 1: 1}}
    code: MSKIN 0 1
    steps: 1
    expect: {evsp: 1, evst: {0: set 2 63}}

  - name: rightmost-field
    why: A field with I + J = 64 ends at bit 0, and its old ones are cleared.
    given: {evsp: 3, evst: {0: 99, 1: "0x0123456789ABCDEF", 2: 16}}
    code: MSKIN 56 8
    steps: 1
    expect: {evsp: 2, evst: {1: "0x0123456789ABCD10"}}

  - name: whole-word
    why: A field of 64 bits replaces the word, though its mask cannot be made by one shift.
    given: {evsp: 3, evst: {0: 99, 1: "0x0123456789ABCDEF", 2: -5}}
    code: MSKIN 0 64
    steps: 1
    expect: {evsp: 2, evst: {1: -5}}

  - name: field-past-end
    why: The field must end within the word.
    given: {evsp: 2, evst: {0: 11, 1: 3}}
    code: MSKIN 57 8
    steps: 1
    expect: {trap: bad-operand}

  - name: empty-field
    why: A field has at least one bit.
    given: {evsp: 2, evst: {0: 11, 1: 3}}
    code: MSKIN 8 0
    steps: 1
    expect: {trap: bad-operand}

  - name: negative-offset
    why: A field cannot start left of the word.
    given: {evsp: 2, evst: {0: 11, 1: 3}}
    code: MSKIN -1 8
    steps: 1
    expect: {trap: bad-operand}

  - name: negative-width
    why: A negative J means a signed field to MSKOUT alone.
    given: {evsp: 2, evst: {0: 11, 1: 3}}
    code: MSKIN 8 -4
    steps: 1
    expect: {trap: bad-operand}

  - name: one-operand
    why: MSKIN takes two words of EVST, and cells on ADST cannot stand in for the missing one.
    given: {adsp: 2, adst: {0: 77, 1: 5}, evsp: 1, evst: {0: real 1.5}}
    code: MSKIN 8 4
    steps: 1
    expect: {trap: stack-underflow}
