version: 1
rule: aarhus/programs
cases:
  - name: boot-state
    why: The descriptors, the constants and main's frame lie in that order, as if MARK and ENTER 1 had run.
    code: |
      .const 100000, real 2.5
      .proc MAIN level=2 data=3
      .value at=2 19, set 1 2
              STOP
      .proc P level=3 data=0
              EXIT
    expect:
      steps: 1
      acp: 1
      mark: 12
      rusp: 16
      disp: 3
      adsp: 0
      evsp: 0
      adst: {0: 12}
      display: {0: 0, 1: 9, 2: 12}
      present: {1: 1, 5: 0}
      rust: {10: 100000, 11: real 2.5, 12: mark 0 9 0 0, 13: 0, 14: 19, 15: set 1 2}

  - name: every-caller-resumes
    why: Each of five nested calls returns to its own caller, which takes ENTER setting ACP and EXIT reading the popped mark.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER P
              LN 6
              OUTINT
              STOP
      .proc P level=3 data=0
              MARK
              ENTER Q
              LN 5
              OUTINT
              EXIT
      .proc Q level=3 data=0
              NOOP
              MARK
              ENTER R
              LN 4
              OUTINT
              EXIT
      .proc R level=3 data=0
              MARK
              ENTER S
              LN 3
              OUTINT
              EXIT
      .proc S level=3 data=0
              NOOP
              MARK
              ENTER T
              LN 2
              OUTINT
              EXIT
      .proc T level=3 data=0
              LN 1
              OUTINT
              EXIT
    expect: {output: "123456", steps: 30, acp: 1, mark: 26, rusp: 27, disp: 3}

  - name: call-spares-callers-variables
    why: Entry must move RUSP past the locals, which the paper omits, or the next mark would land on them.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              LN 11
              SADI 3 1
              LN 22
              SADI 3 2
              MARK
              ENTER Q
              LADI 3 1
              OUTINT
              LN 45
              OUTCH
              LADI 3 2
              OUTINT
              EXIT
      .proc Q level=3 data=1
              LN 99
              SADI 3 1
              EXIT
    expect: {output: "11 22"}

  - name: display-after-outward-call
    why: Back from D, C must see A's 11, where the paper's display loop would show it D's 99.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER A
              STOP
      .proc A level=3 data=1
              LN 11
              SADI 3 1
              MARK
              ENTER B
              EXIT
      .proc B level=4 data=0
              MARK
              ENTER C
              EXIT
      .proc C level=5 data=0
              MARK
              ENTER D
              LADI 3 1
              OUTINT
              EXIT
      .proc D level=3 data=1
              LN 99
              SADI 3 1
              EXIT
    expect: {output: "11"}

  - name: display-after-rival-nest
    why: A second nest overwrites entries 3, 4 and 5, and one exit must restore them all.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER A
              STOP
      .proc A level=3 data=1
      .value at=1 11
              MARK
              ENTER B
              EXIT
      .proc B level=4 data=1
      .value at=1 22
              MARK
              ENTER C
              EXIT
      .proc C level=5 data=1
      .value at=1 33
              MARK
              ENTER X
              LADI 3 1
              OUTINT
              LN 45
              OUTCH
              LADI 4 1
              OUTINT
              LN 45
              OUTCH
              LADI 5 1
              OUTINT
              EXIT
      .proc X level=3 data=1
      .value at=1 77
              MARK
              ENTER Y
              EXIT
      .proc Y level=4 data=1
      .value at=1 88
              MARK
              ENTER Z
              EXIT
      .proc Z level=5 data=1
      .value at=1 99
              LADI 3 1
              OUTINT
              LN 45
              OUTCH
              LADI 4 1
              OUTINT
              LN 45
              OUTCH
              EXIT
    expect: {output: "77 88 11 22 33"}

  - name: display-in-passed-procedure
    why: C, called through D, must see A's 11 and not D's 99, and D must see its own 99 again afterwards.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER A
              STOP
      .proc A level=3 data=2
              LN 11
              SADI 3 2
              MARK
              ENTER B
              EXIT
      .proc B level=4 data=0
              MARK
              GPPW C
              ENTER D
              EXIT
      .proc C level=5 data=0
              LADI 3 2
              OUTINT
              LN 45
              OUTCH
              EXIT
      .proc D level=3 data=2 params=proc
              LN 99
              SADI 3 2
              MARK
              ENTERP 3 1
              LADI 3 2
              OUTINT
              EXIT
    expect: {output: "11 99"}

  - name: scope-is-static
    why: SHOW is called by a sibling, and still sees the variable of the procedure that declares them both.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER A
              STOP
      .proc A level=3 data=1
      .value at=1 11
              MARK
              ENTER B
              EXIT
      .proc B level=4 data=1
      .value at=1 22
              MARK
              ENTER C
              EXIT
      .proc C level=5 data=1
              MARK
              ENTER SHOW
              LADI 4 1
              OUTINT
              EXIT
      .proc SHOW level=4 data=1
      .value at=1 44
              LADI 3 1
              OUTINT
              LN 45
              OUTCH
              EXIT
    expect: {output: "11 22"}

  - name: goto-keeps-target-frame
    why: After a jump out of three frames A's variable survives another call, and A still returns to main.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER A
              LN 7
              OUTINT
              STOP
      .proc A level=3 data=1
              LN 11
              SADI 3 1
              MARK
              ENTER B
              LN -1
              OUTINT
              LN 45
              OUTCH
      out:    MARK
              ENTER WIPE
              LADI 3 1
              OUTINT
              LN 45
              OUTCH
              EXIT
      .proc B level=4 data=0
              MARK
              ENTER C
              EXIT
      .proc C level=5 data=0
              MARK
              ENTER D
              EXIT
      .proc D level=6 data=0
              EXITL 3 A.out
      .proc WIPE level=3 data=2
      .value at=1 98, 99
              EXIT
    expect: {output: "11 7", mark: 26, rusp: 27, disp: 3}

  - name: goto-out-of-recursion
    why: One EXITL drops six activations, and main's stack is as it was before the first.
    code: |
      .proc MAIN level=2 data=1
              MARK
              ENTER P
              LN -1
              OUTINT
              LN 45
              OUTCH
      done:   LADI 2 1
              OUTINT
              STOP
      .proc P level=3 data=1
              LADI 2 1
              PLUSC 1
              DOUBLE
              SADI 2 1
              LTC 6
              JMPF escape
              MARK
              ENTER P
              LN -2
              OUTINT
              LN 45
              OUTCH
              EXIT
      escape: EXITL 2 MAIN.done
    expect: {output: "6", acp: 1, mark: 10, rusp: 12, disp: 3, adsp: 0}

  - name: goto-to-older-activation
    why: The sixth activation calls the ESCAPE made by the second, so it is the second that resumes.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 1
              MVADRU
              LN 0
              MVADRU
              ENTER A
              LN 0
              OUTINT
              STOP
      .proc A level=3 data=2 params=const,proc
              LADI 3 1
              EQC 6
              JMPF deeper
              MARK
              ENTERP 3 2
      deeper: MARK
              LADI 3 1
              PLUSC 1
              MVADRU
              LADI 3 1
              EQC 2
              JMPF pass
              GPPW ESCAPE
              JMPU call
      pass:   LEVI 3 2
              MVEVRU
      call:   ENTER A
      out:    LADI 3 1
              OUTINT
              LN 45
              OUTCH
              EXIT
      .proc ESCAPE level=4 data=0
              EXITL 3 A.out
    expect: {output: "2 1 0", rusp: 15}

  - name: goto-out-of-parameter-list
    why: A function that jumps out of a parameter list leaves the pending mark on RUST and its address on ADST.
    code: |
      .proc MAIN level=2 data=0
              MARK
              MARK
              LN 0
              MVADRU
              ENTER F
              MVADRU
              ENTER P
      done:   STOP
      .proc F level=3 data=1
              EXITL 2 MAIN.done
      .proc P level=3 data=1 params=const
              EXIT
    expect: {steps: 7, mark: 14, rusp: 16, adsp: 1, adst: {0: 15}}

  - name: call-in-parameter-list
    why: In DIFF(50, DIFF(20, 3)) the inner frame is built above the outer call's first parameter.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 50
              MVADRU
              MARK
              LN 0
              MVADRU
              LN 20
              MVADRU
              LN 3
              MVADRU
              ENTER DIFF
              MVADRU
              ENTER DIFF
              OUTINT
              STOP
      .proc DIFF level=3 data=3 params=const,const
              LADI 3 2
              LADI 3 3
              MINUS
              SADI 3 1
              EXITF
    expect: {output: "33", rusp: 11, adsp: 0}

  - name: factorial-of-seven
    why: Each of seven activations keeps its factor on ADST while the next one runs.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 7
              MVADRU
              ENTER FACT
              OUTINT
              STOP
      .proc FACT level=3 data=2 params=const
              LADI 3 2
              GTC 1
              JMPT more
              LN 1
              SADI 3 1
              EXITF
      more:   LADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MINUSC 1
              MVADRU
              ENTER FACT
              MULT
              SADI 3 1
              EXITF
    expect: {output: "5040", rusp: 11, adsp: 0}

  - name: factorial-of-eight-overflows
    why: The last multiplication, 8 times 5040, does not fit 16 bits.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 8
              MVADRU
              ENTER FACT
              OUTINT
              STOP
      .proc FACT level=3 data=2 params=const
              LADI 3 2
              GTC 1
              JMPT more
              LN 1
              SADI 3 1
              EXITF
      more:   LADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MINUSC 1
              MVADRU
              ENTER FACT
              MULT
              SADI 3 1
              EXITF
    expect: {trap: overflow, acp: 5, mark: 11, adsp: 2, adst: {0: 8, 1: 5040}}

  - name: factorial-of-eight-wraps
    why: A wrapping machine prints 40320 as a negative number.
    choices: {overflow: wrap}
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 8
              MVADRU
              ENTER FACT
              OUTINT
              STOP
      .proc FACT level=3 data=2 params=const
              LADI 3 2
              GTC 1
              JMPT more
              LN 1
              SADI 3 1
              EXITF
      more:   LADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MINUSC 1
              MVADRU
              ENTER FACT
              MULT
              SADI 3 1
              EXITF
    expect: {output: "-25216"}

  - name: sixteen-registers-suffice
    why: Each activation leaves one operand on ADST, so the sum to 14 just fits RIKKE's 16 registers.
    choices: {stack-depth: 16}
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 14
              MVADRU
              ENTER SUM
              OUTINT
              STOP
      .proc SUM level=3 data=2 params=const
              LADI 3 2
              EQC 0
              JMPT done
              LADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MINUSC 1
              MVADRU
              ENTER SUM
              PLUS
              SADI 3 1
      done:   EXITF
    expect: {output: "105"}

  - name: sixteen-registers-run-out
    why: A call saves none of ADST, so on RIKKE the sum to 15 is already too deep.
    choices: {stack-depth: 16}
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 15
              MVADRU
              ENTER SUM
              OUTINT
              STOP
      .proc SUM level=3 data=2 params=const
              LADI 3 2
              EQC 0
              JMPT done
              LADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MINUSC 1
              MVADRU
              ENTER SUM
              PLUS
              SADI 3 1
      done:   EXITF
    expect: {trap: store-overflow, adsp: 16}

  - name: endless-recursion
    why: Frames of three words fill the store, until a mark fits and its data does not.
    choices: {store-size: 31}
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
              MARK
              ENTER P
              EXIT
    expect: {trap: store-overflow, steps: 13, mark: 26, rusp: 30}

  - name: real-function
    why: Six activations pass and return reals, which never touch ADST, to give 32 times 1.5 to the fifth.
    code: |
      .const real 1.5
      .proc MAIN level=2 data=0
              FLOATC 32
              MARK
              LN 0
              MVADRU
              LEVI 1 1
              MVEVRU
              LN 5
              MVADRU
              ENTER POWER
              MULTEV
              FIX
              OUTINT
              STOP
      .proc POWER level=3 data=3 params=const,const
              FLOATC 1
              LADI 3 3
              EQC 0
              JMPT done
              LEVI 3 2
              MULTEV
              MARK
              LN 0
              MVADRU
              LEVI 3 2
              MVEVRU
              LADI 3 3
              MINUSC 1
              MVADRU
              ENTER POWER
              MULTEV
      done:   SEVI 3 1
              EXITFEV
    expect: {output: "243", evsp: 0}

  - name: man-or-boy-four
    why: Knuth's test gives 1 for k = 4 only if every procedure word keeps the activation that made it.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 4
              MVADRU
              GPPW ONE
              GPPW MINUSONE
              GPPW MINUSONE
              GPPW ONE
              GPPW ZERO
              ENTER A
              OUTINT
              STOP
      .proc A level=3 data=7 params=const,func,func,func,func,func
              LADI 3 2
              LEC 0
              JMPF deeper
              MARK
              LN 0
              MVADRU
              ENTERP 3 6
              MARK
              LN 0
              MVADRU
              ENTERP 3 7
              PLUS
              SADI 3 1
              EXITF
      deeper: MARK
              LN 0
              MVADRU
              ENTER B
              SADI 3 1
              EXITF
      .proc B level=4 data=1
              LADI 3 2
              MINUSC 1
              SADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MVADRU
              GPPW B
              LEVI 3 3
              MVEVRU
              LEVI 3 4
              MVEVRU
              LEVI 3 5
              MVEVRU
              LEVI 3 6
              MVEVRU
              ENTER A
              SADI 4 1
              EXITF
      .proc ONE level=3 data=1
              LN 1
              SADI 3 1
              EXITF
      .proc MINUSONE level=3 data=1
              LN -1
              SADI 3 1
              EXITF
      .proc ZERO level=3 data=1
              EXITF
    expect: {output: "1", rusp: 27, adsp: 0}

  - name: man-or-boy-ten
    why: Knuth's test gives -67 for k = 10, after hundreds of nested calls through procedure words.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 0
              MVADRU
              LN 10
              MVADRU
              GPPW ONE
              GPPW MINUSONE
              GPPW MINUSONE
              GPPW ONE
              GPPW ZERO
              ENTER A
              OUTINT
              STOP
      .proc A level=3 data=7 params=const,func,func,func,func,func
              LADI 3 2
              LEC 0
              JMPF deeper
              MARK
              LN 0
              MVADRU
              ENTERP 3 6
              MARK
              LN 0
              MVADRU
              ENTERP 3 7
              PLUS
              SADI 3 1
              EXITF
      deeper: MARK
              LN 0
              MVADRU
              ENTER B
              SADI 3 1
              EXITF
      .proc B level=4 data=1
              LADI 3 2
              MINUSC 1
              SADI 3 2
              MARK
              LN 0
              MVADRU
              LADI 3 2
              MVADRU
              GPPW B
              LEVI 3 3
              MVEVRU
              LEVI 3 4
              MVEVRU
              LEVI 3 5
              MVEVRU
              LEVI 3 6
              MVEVRU
              ENTER A
              SADI 4 1
              EXITF
      .proc ONE level=3 data=1
              LN 1
              SADI 3 1
              EXITF
      .proc MINUSONE level=3 data=1
              LN -1
              SADI 3 1
              EXITF
      .proc ZERO level=3 data=1
              EXITF
    expect: {output: "-67", rusp: 27, adsp: 0}

  - name: forwarding-a-procedure-word
    why: Forwarded through EVST the word still finds main's 42, but ADST cuts off its static link.
    code: |
      .proc MAIN level=2 data=1
      .value at=1 42
              MARK
              GPPW SHOW
              ENTER PASS
              STOP
      .proc PASS level=3 data=1 params=proc
              MARK
              LEVI 3 1
              MVEVRU
              ENTER USE
              MARK
              LADI 3 1
              MVADRU
              ENTER USE
              EXIT
      .proc USE level=3 data=1 params=proc
              MARK
              ENTERP 3 1
              EXIT
      .proc SHOW level=3 data=0
              LADI 2 1
              OUTINT
              LN 45
              OUTCH
              EXIT
    expect: {output: "42 0 ", display: {2: 18}}

  - name: parameter-kind-at-run-time
    why: The caller treats both parameters alike, and COPALA makes a copy of one and a reference to the other.
    code: |
      .proc MAIN level=2 data=2
      .value at=1 5, 30
              MARK
              LADR 2 1
              LN 1
              COPALA ADD
              LADR 2 2
              LN 2
              COPALA ADD
              ENTER ADD
              LADI 2 1
              OUTINT
              LN 45
              OUTCH
              LADI 2 2
              OUTINT
              STOP
      .proc ADD level=3 data=2 params=const,var
              LADI 3 2
              DOUBLE
              LAD
              LADI 3 1
              PLUS
              SAD
              LN 0
              SADI 3 1
              EXIT
    expect: {output: "5 35"}

  - name: one-call-two-kinds
    why: The same COPALI passes an address to BUMP and a value to SHOW.
    code: |
      .proc MAIN level=2 data=1
      .value at=1 40
              MARK
              GPPW BUMP
              ENTER APPLY
              MARK
              GPPW SHOW
              ENTER APPLY
              STOP
      .proc APPLY level=3 data=1 params=proc
              MARK
              LADR 2 1
              LN 1
              COPALI 3 1
              ENTERP 3 1
              EXIT
      .proc BUMP level=3 data=1 params=var
              LADI 3 1
              DOUBLE
              LAD
              PLUSC 2
              SAD
              EXIT
      .proc SHOW level=3 data=1 params=const
              LADI 3 1
              OUTINT
              EXIT
    expect: {output: "42"}

  - name: function-result-is-no-parameter
    why: A function's first parameter is number 1 for COPALA, although it lies at ON 2.
    code: |
      .proc MAIN level=2 data=1
      .value at=1 21
              MARK
              LN 0
              MVADRU
              LADR 2 1
              LN 1
              COPALA TWICE
              ENTER TWICE
              OUTINT
              STOP
      .proc TWICE level=3 data=2 params=const
              LADI 3 2
              MULTC 2
              SADI 3 1
              EXITF
    expect: {output: "42"}

  - name: values-are-fresh-on-every-entry
    why: The initialised local starts at 10 each time, while its neighbour inherits what the last call left.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER P
              MARK
              ENTER P
              STOP
      .proc P level=3 data=2
      .value at=1 10
              LADI 3 1
              PLUSC 1
              DOUBLE
              SADI 3 1
              OUTINT
              LN 45
              OUTCH
              LADI 3 2
              PLUSC 3
              DOUBLE
              SADI 3 2
              OUTINT
              LN 45
              OUTCH
              EXIT
    expect: {output: "11 3 11 6 "}

  - name: values-in-recursion
    why: Each of five activations gets its own copy of the value segment.
    code: |
      .proc MAIN level=2 data=0
              MARK
              LN 5
              MVADRU
              ENTER P
              STOP
      .proc P level=3 data=2 params=const
      .value at=2 100
              LADI 3 2
              LADI 3 1
              PLUS
              SADI 3 2
              LADI 3 1
              EQC 1
              JMPT show
              MARK
              LADI 3 1
              MINUSC 1
              MVADRU
              ENTER P
      show:   LADI 3 2
              OUTINT
              LN 45
              OUTCH
              EXIT
    expect: {output: "101 102 103 104 105 "}

  - name: string-constant
    why: A string is copied out of the constant segment, and equals it until one word is changed.
    code: |
      .const 18, 5, 4
      .proc MAIN level=2 data=3
              LADR 1 1
              LADR 2 1
              SADV 3
              LADR 1 1
              LADR 2 1
              EQV 3
              OUTINT
              LN 24
              SADI 2 3
              LADR 1 1
              LADR 2 1
              EQV 3
              OUTINT
              LADI 2 1
              OUTCH
              LADI 2 2
              OUTCH
              LADI 2 3
              OUTCH
              STOP
    expect: {output: "10REX"}

  - name: set-inclusion-needs-la
    why: INCL answers on EVST, so LA carries the answer to where OUTINT or a jump can use it.
    code: |
      .const set 2 3 5 7
      .proc MAIN level=2 data=0
              LN 0
              SA
              LN 3
              SETBIT
              LN 7
              SETBIT
              LEVI 1 1
              INCL
              LA
              OUTINT
              STOP
    expect: {output: "1", adsp: 0, evsp: 0}

  - name: packed-record
    why: Two neighbouring fields go into one word and come out again, one of them with its sign.
    code: |
      .proc MAIN level=2 data=1
              LEVI 2 1
              LN -3
              SA
              MSKIN 4 5
              LN 100
              SA
              MSKIN 9 7
              SEVI 2 1
              LEVI 2 1
              MSKOUT 4 -5
              LA
              OUTINT
              LN 45
              OUTCH
              LEVI 2 1
              MSKOUT 9 7
              LA
              OUTINT
              STOP
    expect: {output: "-3 100", rust: {7: "0x0EE4000000000000"}}

  - name: short-circuit-guards-division
    why: JMPFN skips the division when the divisor is zero, and its FALSE is the value of the whole AND.
    code: |
      .proc MAIN level=2 data=1
              LADI 2 1
              NEC 0
              JMPFN done
              LN 12
              LADI 2 1
              DIV
              GTC 2
      done:   OUTINT
              STOP
    expect: {output: "0", adsp: 0}

  - name: case-statement
    why: The selector picks one of a table of four-byte jumps, by its distance from JMP.
    code: |2
              ININT
              MULTC 4
              LN table-here
              PLUS
      here:   JMP
      zero:   LN 26
              JMPU done
      one:    LN 15
              JMPU done
      two:    LN 20
              JMPU done
      .even
      table:  JMPU.L zero
              JMPU.L one
              JMPU.L two
      done:   OUTCH
              STOP
    input: "2"
    expect: {output: "T"}

  - name: display-code
    why: Codes 1 to 63 are the letters, the digits and 27 signs, and code 0 ends the line.
    code: |2
              LN 1
      next:   DOUBLE
              OUTCH
              PLUSC 1
              DOUBLE
              GTC 63
              JMPF next
              LN 0
              OUTCH
              STOP
    expect: {output: "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]:\"_!&'?<>@\\^;\n"}

  - name: deepest-display
    why: At level 15 all 16 entries are in use, and after a call out to level 3 the sum of the levels is still 117.
    code: |
      .proc MAIN level=2 data=0
              MARK
              ENTER L3
              STOP
      .proc L3 level=3 data=1
      .value at=1 3
              MARK
              ENTER L4
              EXIT
      .proc L4 level=4 data=1
      .value at=1 4
              MARK
              ENTER L5
              EXIT
      .proc L5 level=5 data=1
      .value at=1 5
              MARK
              ENTER L6
              EXIT
      .proc L6 level=6 data=1
      .value at=1 6
              MARK
              ENTER L7
              EXIT
      .proc L7 level=7 data=1
      .value at=1 7
              MARK
              ENTER L8
              EXIT
      .proc L8 level=8 data=1
      .value at=1 8
              MARK
              ENTER L9
              EXIT
      .proc L9 level=9 data=1
      .value at=1 9
              MARK
              ENTER L10
              EXIT
      .proc L10 level=10 data=1
      .value at=1 10
              MARK
              ENTER L11
              EXIT
      .proc L11 level=11 data=1
      .value at=1 11
              MARK
              ENTER L12
              EXIT
      .proc L12 level=12 data=1
      .value at=1 12
              MARK
              ENTER L13
              EXIT
      .proc L13 level=13 data=1
      .value at=1 13
              MARK
              ENTER L14
              EXIT
      .proc L14 level=14 data=1
      .value at=1 14
              MARK
              ENTER L15
              EXIT
      .proc L15 level=15 data=1
      .value at=1 15
              MARK
              ENTER OUTER
              LADI 3 1
              LADI 4 1
              PLUS
              LADI 5 1
              PLUS
              LADI 6 1
              PLUS
              LADI 7 1
              PLUS
              LADI 8 1
              PLUS
              LADI 9 1
              PLUS
              LADI 10 1
              PLUS
              LADI 11 1
              PLUS
              LADI 12 1
              PLUS
              LADI 13 1
              PLUS
              LADI 14 1
              PLUS
              LADI 15 1
              PLUS
              OUTINT
              EXIT
      .proc OUTER level=3 data=1
      .value at=1 1000
              EXIT
    expect: {output: "117", disp: 3}

  - name: appendix-b-example-1
    why: In the first example of DAIMI PB-28, Appendix B, R increments the X of the activation that passed it, and not of the one that calls it.
    code: |
      .proc MAIN level=2 data=0
         0: MARK
         1: LN 0
         3: MVADRU
         4: GPPW 5
         6: ENTER 5
         8: STOP
      .proc P level=3 data=3 params=const,proc
         0: LN 0
         2: SADI 3 3
         6: LADI 3 1
        10: JMPF 14
        14: MARK
        15: NOOP
        16: ENTERP 3 2
        20: JMPU 14
        24: MARK
        25: LN 1
        27: MVADRU
        28: GPPW 9
        30: ENTERP 3 2
        34: LN 45
        36: OUTCH
        37: NOOP
        38: LADI 3 3
        42: OUTINT
        43: LN 0
        45: OUTCH
        46: EXIT
      .proc R level=4 data=0
         0: LADI 3 3
         4: PLUSC 1
         6: SADI 3 3
        10: EXIT
    expect:
      output: " 0\n 1\n"
      steps: 43
      ic: 9
      acp: 1
      mark: 14
      rusp: 15
      disp: 3
      adsp: 0
      rust: {15: mark 14 14 8 1, 16: 0, 17: proc 5 14, 18: 1, 19: mark 15 14 34 5, 20: 1, 21: proc 9 15, 22: 0, 23: mark 19 15 20 5}

  - name: appendix-b-example-2
    why: The second example of DAIMI PB-28, Appendix B, sorts 20 colours and skips any character but R, W and B.
    code: |
      .proc MAIN level=2 data=26
         0: LN 0
         2: SADI 2 23
         6: LADI 2 23
        10: LTC 20
        12: JMPF 110
        16: INCH
        17: NOOP
        18: SADI 2 21
        22: LADI 2 23
        26: PLUSC 1
        28: SADI 2 23
        32: LADI 2 21
        36: EQC 18
        38: JMPF 20
        42: LADI 2 23
        46: LADR 2 0
        50: PLUS
        51: LN 0
        53: SAD
        54: JMPU 66
        58: LADI 2 21
        62: EQC 23
        64: JMPF 20
        68: LADI 2 23
        72: LADR 2 0
        76: PLUS
        77: LN 1
        79: SAD
        80: JMPU 40
        84: LADI 2 21
        88: EQC 2
        90: JMPF 20
        94: LADI 2 23
        98: LADR 2 0
       102: PLUS
       103: LN 2
       105: SAD
       106: JMPU 14
       110: LADI 2 23
       114: PLUSC -1
       116: SADI 2 23
       120: JMPU -114
       122: LN 1
       124: SADI 2 24
       128: LN 20
       130: SADI 2 25
       134: LN 20
       136: SADI 2 26
       140: LADI 2 25
       144: LADI 2 24
       148: GE
       149: JMPF 107
       152: MARK
       153: LN 0
       155: MVADRU
       156: LADI 2 25
       160: MVADRU
       161: ENTER 9
       163: NOOP
       164: SADI 2 22
       168: LADI 2 22
       172: EQC 0
       174: JMPF 34
       178: MARK
       179: NOOP
       180: LADI 2 24
       184: MVADRU
       185: NOOP
       186: LADI 2 25
       190: MVADRU
       191: ENTER 5
       193: NOOP
       194: LADI 2 24
       198: PLUSC 1
       200: SADI 2 24
       204: JMPU 50
       208: LADI 2 22
       212: EQC 2
       214: JMPF 30
       218: MARK
       219: NOOP
       220: LADI 2 25
       224: MVADRU
       225: NOOP
       226: LADI 2 26
       230: MVADRU
       231: ENTER 5
       233: NOOP
       234: LADI 2 26
       238: PLUSC -1
       240: SADI 2 26
       244: LADI 2 25
       248: PLUSC -1
       250: SADI 2 25
       254: JMPU -114
       256: MARK
       257: ENTER 13
       259: STOP
      .proc SWAP level=3 data=3 params=const,const
         0: LADI 3 2
         4: LADR 2 0
         8: PLUS
         9: LAD
        10: SADI 3 3
        14: LADI 3 2
        18: LADR 2 0
        22: PLUS
        23: NOOP
        24: LADI 3 1
        28: LADR 2 0
        32: PLUS
        33: LAD
        34: SAD
        35: NOOP
        36: LADI 3 1
        40: LADR 2 0
        44: PLUS
        45: NOOP
        46: LADI 3 3
        50: SAD
        51: EXIT
      .proc COL level=3 data=2 params=const
         0: LADI 3 2
         4: LADR 2 0
         8: PLUS
         9: LAD
        10: SADI 3 1
        14: EXITF
      .proc RESULT level=3 data=0
         0: LN 1
         2: DOUBLE
         3: LEC 20
         5: JMPF 107
         8: SADI 2 23
        12: LADI 2 23
        16: LADR 2 0
        20: PLUS
        21: LAD
        22: MULTC 4
        24: LN 63
        28: PLUS
        29: JMP
        30: JMPU 74
        34: LN 45
        36: OUTCH
        37: LN 18
        39: OUTCH
        40: LN 5
        42: OUTCH
        43: LN 4
        45: OUTCH
        46: JMPU 58
        50: LN 45
        52: OUTCH
        53: LN 23
        55: OUTCH
        56: LN 8
        58: OUTCH
        59: LN 9
        61: OUTCH
        62: LN 20
        64: OUTCH
        65: LN 5
        67: OUTCH
        68: JMPU 36
        72: LN 45
        74: OUTCH
        75: LN 2
        77: OUTCH
        78: LN 12
        80: OUTCH
        81: LN 21
        83: OUTCH
        84: LN 5
        86: OUTCH
        87: NOOP
        88: JMPU 16
        92: JMPU -58
        96: JMPU -46
       100: JMPU -28
       104: LADI 2 23
       108: PLUSC 1
       110: JMPU -108
       112: DELETE
       113: LN 0
       115: OUTCH
       116: EXIT
    input: "BWRBW WWBRR\nWBWWR,XBWRWBR"
    expect:
      output: " RED RED RED RED RED WHITE WHITE WHITE WHITE WHITE WHITE WHITE WHITE WHITE BLUE BLUE BLUE BLUE BLUE BLUE\n"
      consumed: 24
      rusp: 45
      adsp: 0
