version: 1
rule: mpp/load-r-absolute
cases:
  - name: reads-cell
    why: R gets the content of cell n, and the stack does not move.
    given: {sp: -5, fp: -3, r: -1, stack: {-2: 42, -3: 77, -5: 99}}
    code: LOAD R, <-2>
    steps: 1
    expect: {r: 42}

  - name: highest-cell
    why: Cell store-size - 1 can be read, and R takes any integer.
    choices: {store-size: 8}
    given: {sp: -2, r: -1, stack: {7: -9223372036854775808}}
    code: LOAD R, <7>
    steps: 1
    expect: {r: -9223372036854775808}

  - name: above-the-store
    why: No cell has the address store-size.
    choices: {store-size: 8}
    given: {r: -1}
    code: LOAD R, <8>
    steps: 1
    expect: {trap: bad-address}

  - name: address-is-not-narrowed
    why: The address 2^32 must not be taken for 0.
    given: {r: -1}
    code: LOAD R, <4294967296>
    steps: 1
    expect: {trap: bad-address}
