version: 1
rule: pmachine/programs
cases:
  - name: recursive-factorial
    why: Each call has its own parameter, and each result lands where the pending product needs it.
    code: |
      ssp 5
      sep 6
      mst 0
      ldc i 6
      cup 1 fact
      out i
      stp
      fact: ssp 6
      sep 8
      lod i 0 5
      ldc i 1
      grt i
      fjp one
      lod i 0 5
      mst 1
      lod i 0 5
      dec i 1
      cup 1 fact
      mul i
      str i 0 0
      retf
      one: ldc i 1
      str i 0 0
      retf
    expect: {sp: 4, mp: 0, ep: 10, output: "720"}

  - name: fibonacci
    why: The first call's result waits on the stack under the frames of the second.
    code: |
      ssp 5
      sep 6
      mst 0
      ldc i 7
      cup 1 fib
      out i
      stp
      fib: ssp 6
      sep 8
      lod i 0 5
      ldc i 2
      les i
      fjp split
      lod i 0 5
      str i 0 0
      retf
      split: mst 1
      lod i 0 5
      dec i 1
      cup 1 fib
      mst 1
      lod i 0 5
      dec i 2
      cup 1 fib
      add i
      str i 0 0
      retf
    expect: {sp: 4, mp: 0, ep: 10, output: "13"}

  - name: static-links-three-deep
    why: Each digit comes from one level, and a recursive call lengthens the dynamic chain but not the static one.
    code: |
      ssp 6
      sep 5
      ldc i 1
      str i 0 5
      mst 0
      cup 0 outer
      lod i 0 5
      out i
      stp
      outer: ssp 6
      sep 5
      ldc i 20
      str i 0 5
      mst 0
      cup 0 middle
      retp
      middle: ssp 6
      sep 6
      ldc i 300
      str i 0 5
      mst 0
      ldc i 5000
      cup 1 inner
      retp
      inner: ssp 6
      sep 7
      lod i 0 5
      ldc i 4000
      grt i
      fjp sum
      mst 1
      ldc i 4000
      cup 1 inner
      retp
      sum: lod i 0 5
      lod i 1 5
      add i
      lod i 2 5
      add i
      lod i 3 5
      add i
      str i 3 5
      retp
    expect: {sp: 5, mp: 0, store: {5: i 4321}, output: "4321"}

  - name: var-parameters
    why: A procedure that is given addresses can swap its caller's variables.
    code: |
      ssp 7
      sep 7
      ldc i 3
      str i 0 5
      ldc i 8
      str i 0 6
      mst 0
      lda 0 5
      lda 0 6
      cup 2 swap
      lod i 0 5
      out i
      lod i 0 6
      out i
      stp
      swap: ssp 8
      sep 2
      lod a 0 5
      ind i
      str i 0 7
      lod a 0 5
      lod a 0 6
      ind i
      sto i
      lod a 0 6
      lod i 0 7
      sto i
      retp
    expect: {sp: 6, store: {5: i 8, 6: i 3}, output: "83"}

  - name: procedure-parameter
    why: A function passed as a parameter sees the frame in which it was declared, which its caller cannot reach.
    code: |
      ssp 5
      sep 6
      mst 0
      ldc i 30
      cup 1 owner
      stp
      owner: ssp 6
      sep 7
      mst 1
      ldc a plus
      lda 0 0
      cup 2 apply
      out i
      retp
      plus: ssp 6
      sep 2
      lod i 1 5
      lod i 0 5
      add i
      str i 0 0
      retf
      apply: ssp 7
      sep 6
      mstf 0 5
      ldc i 12
      smp 1
      cupi 0 5
      str i 0 0
      retf
    expect: {sp: 4, mp: 0, ep: 10, output: "42"}

  - name: static-array
    why: In an array [1..2, 3..5] stored by rows from cell 5, component [2, 4] is cell 9.
    code: |
      ssp 11
      sep 2
      ldc a 5
      ldc i 2
      chk 1 2
      ixa 3
      ldc i 4
      chk 3 5
      ixa 1
      dec a 6
      ldc i 42
      sto i
      ldo i 9
      out i
      stp
    expect: {sp: 10, store: {9: i 42}, output: "42"}

  - name: descriptor-array-by-value
    why: The callee reads 7 from its copy of a three-dimensional array and writes 9 there, while the caller's component stays 7.
    code: |
      ; a: array [1..2, 0..2, 2..3], descriptor in cells 5 to 15, components in 16 to 27
      ssp 28
      sep 16
      ldc a 8
      sro a 5
      ldc i 12
      sro i 6
      ldc i 8
      sro i 7
      ldc i 1
      sro i 8
      ldc i 2
      sro i 9
      ldc i 0
      sro i 10
      ldc i 2
      sro i 11
      ldc i 2
      sro i 12
      ldc i 3
      sro i 13
      ldc i 3
      sro i 14
      ldc i 2
      sro i 15
      ; a[2, 1, 3] is cell 25
      ldc i 7
      sro i 25
      mst 0
      ldc a 5
      movs 11
      cup 11 change
      ldo i 25
      out i
      stp
      change: ssp 16
      movd 5
      sep 5
      lda 0 5
      dpl a
      ind a
      ldc i 0
      ldc i 2
      add i
      ldd 9
      mul i
      ldc i 1
      add i
      ldd 10
      mul i
      ldc i 3
      add i
      ixa 1
      sli a
      dpl a
      ind i
      out i
      dpl a
      ldc i 9
      sto i
      ind i
      out i
      retp
    expect: {sp: 27, mp: 0, store: {25: i 7, 33: a 36, 53: i 9}, output: "797"}

  - name: list-through-heap-pointer
    why: Appending to a list hands new the address of a link that is itself on the heap.
    choices: {store-size: 64}
    code: |
      ; cell 5 is the head, 6 the current node and 7 a counter; a node is a value and a link
      ssp 8
      sep 3
      ldc a 5
      ldc i 2
      new
      ldo a 5
      sro a 6
      ldc i 1
      sro i 7
      build: ldo a 6
      ldo i 7
      dpl i
      mul i
      sto i
      ldo i 7
      ldc i 3
      les i
      fjp built
      ldo a 6
      inc a 1
      ldc i 2
      new
      ldo a 6
      inc a 1
      ind a
      sro a 6
      ldo i 7
      inc i 1
      sro i 7
      ujp build
      built: ldo a 5
      sro a 6
      walk: ldo a 6
      ind i
      out i
      ldo i 7
      dec i 1
      sro i 7
      ldo i 7
      ldc i 0
      grt i
      fjp done
      ldo a 6
      inc a 1
      ind a
      sro a 6
      ujp walk
      done: stp
    expect: {sp: 7, np: 58, store: {5: a 62, 58: i 9, 60: i 4, 61: a 58, 62: i 1, 63: a 60}, output: "149"}

  - name: case-statement
    why: The jump table stands in reverse order after the arms, so the negated selector indexes it from its end.
    code: |
      ssp 6
      sep 2
      ldc i 0
      sro i 5
      again: ldo i 5
      chk 0 2
      neg i
      ixj table
      zero: ldc i 7
      ujp print
      one: ldc i 8
      ujp print
      two: ldc i 9
      ujp print
      ujp two
      ujp one
      table: ujp zero
      print: out i
      ldo i 5
      inc i 1
      sro i 5
      ldo i 5
      ldc i 2
      grt i
      fjp again
      stp
    expect: {sp: 5, store: {5: i 3}, output: "789"}

  - name: greatest-common-divisor
    why: A while loop around a conditional needs no jumps but fjp and ujp.
    code: |
      ssp 7
      sep 2
      in i
      sro i 5
      in i
      sro i 6
      test: ldo i 5
      ldo i 6
      neq i
      fjp done
      ldo i 5
      ldo i 6
      grt i
      fjp other
      ldo i 5
      ldo i 6
      sub i
      sro i 5
      ujp test
      other: ldo i 6
      ldo i 5
      sub i
      sro i 6
      ujp test
      done: ldo i 5
      out i
      stp
    input: "84\n36\n"
    expect: {sp: 6, output: "12", consumed: 5}

  - name: reads-and-prints-each-type
    why: White space separates values on input, while on output the program prints every separator itself.
    code: |
      ssp 5
      sep 2
      in i
      conv i r
      in r
      mul r
      out r
      in c
      out c
      in b
      not
      out b
      ldc c '\n'
      out c
      stp
    input: "3 2.5 x t\n"
    expect: {sp: 4, output: "7.5xf\n", consumed: 9}

  - name: endless-recursion
    why: The test in sep stops a runaway recursion before any push can leave the store.
    choices: {store-size: 64}
    code: |
      ssp 5
      sep 5
      mst 0
      cup 0 again
      stp
      again: ssp 5
      sep 5
      mst 1
      cup 0 again
      retp
    expect: {trap: store-overflow, pc: 6, sp: 59, mp: 55, ep: 59, steps: 45}

  - name: heap-exhausted
    why: Nothing is ever freed, so the sixth object of ten cells would reach below EP.
    choices: {store-size: 64}
    code: |
      ssp 6
      sep 2
      again: ldc a 5
      ldc i 10
      new
      ujp again
    expect: {trap: store-overflow, pc: 4, sp: 7, np: 14, store: {5: a 14}, steps: 24}
