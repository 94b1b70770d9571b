version: 1
rule: csc488/programs
cases:
  - name: text
    why: Text is printed one character at a time, so it needs only one word of stack.
    code: |
      PUSH "H"
      PRINTC
      PUSH "i"
      PRINTC
      PUSH 10
      PRINTC
      HALT
    expect: {output: "Hi\n", steps: 7, msp: 10, memory: {10: 10, 11: undefined}}

  - name: number-then-character
    why: READI consumes the end of its line, so the READC after it gets the first character of the next.
    code: |
      READI
      READI
      SUB
      PRINTI
      READC
      PRINTC
      HALT
    input: "17 42 \nxy"
    expect: {output: "-25x", steps: 7, consumed: 8, msp: 7}

  - name: echo-until-input-ends
    why: A program cannot test for the end of its input, and what it printed before the trap stays printed.
    code: |
      again:
        READC
        PRINTC
        PUSH again
        BR
    input: "a b\n"
    expect: {trap: end-of-input, output: "a b\n", steps: 16, pc: 0, consumed: 4}

  - name: sum-until-zero
    why: A while loop tests with BF and goes back with BR, each after a PUSH of its target.
    code: |2
        PUSH 0         % the sum
      next:
        READI
        DUP
        PUSH done
        BF
        ADD
        PUSH next
        BR
      done:
        POP
        PRINTI
        HALT
    input: "10 -5\n30 0\n9"
    expect: {output: "35", steps: 29, consumed: 11, msp: 14}

  - name: factorial-of-7
    why: With no call instruction, a call pushes its return address and a return is a BR to it.
    code: &factorial |2
        PUSH back
        READI
        PUSH factorial
        BR
      back:
        PRINTI
        HALT
      factorial:
        DUP            % the stack holds a return address and n
        PUSH base
        BF
        DUP
        PUSH 1
        SUB
        PUSH multiply
        SWAP
        PUSH factorial
        BR
      multiply:
        MUL
        SWAP
        BR
      base:
        POP
        PUSH 1
        SWAP
        BR
    input: "7"
    expect: {output: "5040", steps: 104, msp: 30}

  - name: factorial-of-8
    why: 8! is 40320, so the last multiplication overflows a 16-bit word.
    code: *factorial
    input: "8"
    expect: {trap: overflow, steps: 112, pc: 22, msp: 33, memory: {30: 6, 31: 8, 32: 5040}}

  - name: recursion-restores-display
    why: >-
      A recursive call overwrites the display register of its level, so the caller must set it again to find its own n.
    code: |
      % p(n) calls p(n - 1) unless n is 0, and then writes n.
        PUSH end
        PUSH 3
        PUSH p
        BR
      end:
        HALT
      p:
        PUSHMT         % display[1] is the address of n
        PUSH 1
        SUB
        SETD 1
        ADDR 1 0
        LOAD
        PUSH write
        BF
        PUSH back
        ADDR 1 0
        LOAD
        PUSH 1
        SUB
        PUSH p
        BR
      back:
        PUSHMT         % n is the top again
        PUSH 1
        SUB
        SETD 1
      write:
        ADDR 1 0
        LOAD
        PRINTI
        POP
        BR
    expect: {output: "0123", steps: 90, msp: 46, display: {1: 47}}

  - name: display-three-deep
    why: The innermost of three nested procedures reaches a variable of any level with one ADDR, and follows no links.
    code: |
      % Each level has one variable, and the innermost assigns to the global one.
        PUSHMT
        SETD 0
        PUSH 100
        PUSH end
        PUSH p
        BR
      end:
        ADDR 0 0
        LOAD
        PRINTI
        POP
        HALT
      p:
        PUSHMT
        SETD 1
        PUSH 7
        PUSH leave
        PUSH q
        BR
      q:
        PUSHMT
        SETD 2
        PUSH 30
        PUSH leave
        PUSH r
        BR
      r:
        PUSHMT
        SETD 3
        PUSH 4
        ADDR 0 0       % global := global * 7 - 30 / 4
        ADDR 0 0
        LOAD
        ADDR 1 0
        LOAD
        MUL
        ADDR 2 0
        LOAD
        ADDR 3 0
        LOAD
        DIV
        SUB
        STORE
      leave:
        POP            % all three procedures end here
        BR
    expect: {output: "693", steps: 45, msp: 67, display: {0: 67, 1: 69, 2: 71, 3: 73}}

  - name: static-links-rebuild-display
    why: With a static link under each frame, one register is enough to set all the lower ones again.
    code: |
      PUSHMT
      SETD 0
      PUSH 1
      ADDR 0 0       % a static link, then the frame of level 1
      PUSHMT
      SETD 1
      PUSH 2
      ADDR 1 0       % the same for level 2
      PUSHMT
      SETD 2
      PUSH 3
      PUSH -32767    % lose the two outer registers
      DUP
      SETD 0
      SETD 1
      ADDR 2 -1      % follow the links
      LOAD
      SETD 1
      ADDR 1 -1
      LOAD
      SETD 0
      ADDR 0 0
      LOAD
      PRINTI
      ADDR 1 0
      LOAD
      PRINTI
      ADDR 2 0
      LOAD
      PRINTI
      HALT
    expect: {output: "123", steps: 31}

  - name: var-parameter
    why: The language has only value parameters, but the machine can pass an address and assign through it.
    code: |2
        PUSHMT
        SETD 0
        PUSH 21
        PUSH back
        ADDR 0 0
        PUSH double
        BR
      back:
        ADDR 0 0
        LOAD
        PRINTI
        HALT
      double:
        DUP
        LOAD
        PUSH 2
        MUL
        STORE
        BR
    expect: {output: "42", steps: 17}

  - name: array-element
    why: An element lies at the base of the array plus the subscript less the lower bound, here y[5] of y[3..6].
    code: |
      PUSHMT
      SETD 0
      PUSH 0
      PUSH 4
      DUPN
      ADDR 0 0       % y[5] := 42
      PUSH 5
      PUSH 3
      SUB
      ADD
      PUSH 42
      STORE
      ADDR 0 2
      LOAD
      PRINTI
      HALT
    expect: {output: "42", steps: 16, msp: 30, memory: {26: 0, 27: 0, 28: 42, 29: 0}}

  - name: derived-operators
    why: The machine has no >, >=, not or and, so the templates build them from SWAP, LT, SUB, ADD and EQ.
    code: |
      PUSH 5         % 5 > 4
      PUSH 4
      SWAP
      LT
      PRINTI
      PUSH 1         % 4 >= 5
      PUSH 4
      PUSH 5
      LT
      SUB
      PRINTI
      PUSH 1         % not false
      PUSH 0
      SUB
      PRINTI
      PUSH 1         % true and false
      PUSH 0
      ADD
      PUSH 2
      EQ
      PRINTI
      HALT
    expect: {output: "1010", steps: 22}

  - name: jump-table
    why: Code can be read and targets come from the stack, so the operands of a row of PUSHes make a jump table.
    code: |2
        READI
        PUSH 2
        MUL
        PUSH table
        ADD
        PUSH 1
        ADD
        LOAD
        BR
      table:
        PUSH zero
        PUSH one
      zero:
        PUSH "a"
        PRINTC
        HALT
      one:
        PUSH "b"
        PRINTC
        HALT
    input: "1"
    expect: {output: "b", steps: 12}

  - name: hidden-instructions
    why: A jump into the operands of ADDR 9 14 runs DUP and ADD, and then falls back into step with the listing.
    code: |
      0: PUSH 21
      2: PUSH 6
      4: BR
      5: ADDR 9 14
      8: PRINTI
      9: HALT
    expect: {output: "42", steps: 7, pc: 10, msp: 10}

  - name: prints-every-opcode
    why: The opcodes are part of the specification, since a program can read its own code.
    code: |2
        PUSH first
      next:
        DUP
        LOAD
        PRINTI
        PUSH 32
        PRINTC
        PUSH 1
        ADD
        DUP
        PUSH last
        EQ
        PUSH next
        BF
      first:
        HALT
        ADDR 13 -5
        LOAD
        STORE
        PUSH 77
        PUSHMT
        SETD 12
        POP
        POPN
        DUP
        DUPN
        BR
        BF
        NEG
        ADD
        SUB
        MUL
        DIV
        EQ
        LT
        OR
        SWAP
        READC
        PRINTC
        READI
        PRINTI
        TRON
        TROFF
        ILIMIT 99
      last:
        HALT
    expect: {output: "0 1 13 -5 2 3 4 77 5 6 12 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 99 "}

  - name: trap-at-the-instruction-limit
    why: A trap in the last instruction that ILIMIT allows wins, and gives back the count that its fetch took.
    code: |
      ILIMIT 1
      POP
      HALT
    expect: {trap: stack-underflow, steps: 1, pc: 2, ilimit: 1}

  - name: endless-recursion
    why: Each call leaves a return address, until the target of the next call has no room.
    code: |
      again:
        PUSH back
        PUSH again
        BR
      back:
        HALT
    expect: {trap: store-overflow, steps: 49126, pc: 2, msp: 16382, memory: {6: 5, 16381: 5}}
