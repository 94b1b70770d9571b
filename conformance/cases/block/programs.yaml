version: 1
rule: block/programs
cases:
  - name: parted-symbols
    why: The two characters of a symbol may have blanks between them.
    source: '{ var a[1 . . 2] : integer a[1] : = 3 write (a[1] < = 3 and a[1] > = 3 ? 1 : 0) }'
    expect: {output: "1"}

  - name: case-matters
    why: Names that differ in case are different, and keywords are in lower case.
    source: '{ var x, X, If : integer x := 1 X := 2 If := 3 write x, X, If }'
    expect: {output: "123"}

  - name: declared-before-use
    why: p is declared before the inner x, so it sees the outer one.
    source: '{ var x : integer { procedure p { write x } var x : integer x := 5 p } }'
    expect: {output: "0"}

  - name: fibonacci
    why: Two recursive calls in one expression.
    source: '{ function fib(n : integer) : integer { return with (n < 2 ? n : fib(n - 1) + fib(n - 2)) } write fib(12) }'
    expect: {output: "144"}

  - name: endless-recursion
    why: The stack meets the end of the memory.
    source: '{ procedure p { p } p }'
    expect: {trap: store-overflow}

  - name: undeclared
    why: A name must be declared.
    source: '{ x := 1 }'
    expect: {error: "`x` is not declared"}

  - name: later-routine
    why: A routine sees itself, but not one that follows it.
    source: '{ procedure p { q } procedure q { } p }'
    expect: {error: "`q` is not declared"}

  - name: out-of-scope
    why: A minor scope's names end with it.
    source: '{ { var x : integer x := 1 } write x }'
    expect: {error: "`x` is not declared"}

  - name: parameter-redeclared
    why: Parameters and variables share one scope.
    source: '{ procedure p(a : integer) { var a : integer a := 1 } p(1) }'
    expect: {error: "already declared"}

  - name: empty-bounds
    why: An array has at least one element.
    source: '{ var a[0] : integer { } }'
    expect: {error: "are empty"}

  - name: three-dimensions
    why: An array has at most two dimensions.
    source: '{ var a[1, 1, 1] : integer { } }'
    expect: {error: "one or two dimensions"}

  - name: whole-array
    why: An array is used only by element.
    source: '{ var a[2] : integer write a }'
    expect: {error: "takes 1 subscript, not 0"}

  - name: boolean-subscript
    why: Subscripts are integers.
    source: '{ var a[2] : integer write a[true] }'
    expect: {error: "a subscript must be an integer"}

  - name: argument-count
    why: Each parameter has one argument.
    source: '{ procedure p(a : integer) { } p(1, 2) }'
    expect: {error: "takes 1 argument, not 2"}

  - name: argument-type
    why: An argument has its parameter's type.
    source: '{ procedure p(a : integer) { } p(true) }'
    expect: {error: "must be an integer"}

  - name: no-conversion
    why: A truth value is no integer.
    source: '{ var x : integer x := true }'
    expect: {error: "must be an integer"}

  - name: integer-condition
    why: An integer is no truth value.
    source: '{ if 1 then { } }'
    expect: {error: "a condition must be a boolean"}

  - name: ordered-booleans
    why: Only integers are ordered.
    source: '{ if false < true then { } }'
    expect: {error: "must be an integer"}

  - name: mixed-equality
    why: Equality takes two of one type.
    source: '{ if 1 = true then { } }'
    expect: {error: "must be an integer"}

  - name: mixed-arms
    why: The arms of a conditional have one type.
    source: '{ write (true ? 1 : false) }'
    expect: {error: "must be an integer"}

  - name: write-boolean
    why: Only integers are written.
    source: '{ write true }'
    expect: {error: "must be an integer"}

  - name: read-boolean
    why: Only integers are read.
    source: '{ var b : boolean read b }'
    expect: {error: "must be an integer"}

  - name: procedure-as-value
    why: A procedure has no value.
    source: '{ procedure p { } write p }'
    expect: {error: "has no value"}

  - name: function-as-statement
    why: A function's value cannot be dropped.
    source: '{ function f : integer { return with 1 } f }'
    expect: {error: "is a function"}

  - name: function-without-return
    why: A function has at least one return.
    source: '{ function f : integer { } write f }'
    expect: {error: "has no `return with`"}

  - name: return-without-value
    why: A function's return has a value.
    source: '{ function f : integer { return } write f }'
    expect: {error: "returns a value"}

  - name: procedure-returns-value
    why: A procedure's return has none.
    source: '{ procedure p { return with 1 } p }'
    expect: {error: "returns no value"}

  - name: return-from-main
    why: The main program is no routine.
    source: '{ return }'
    expect: {error: "cannot `return`"}

  - name: exit-too-far
    why: An exit leaves only the loops that it is in.
    source: '{ while true do while true do exit 3 }'
    expect: {error: "from 1 to 2 loops"}

  - name: exit-from-routine
    why: A loop around a routine's declaration does not count.
    source: '{ while true do { procedure p { exit } p } }'
    expect: {error: "in no loop"}

  - name: frame-too-large
    why: The variables of one routine must fit the memory.
    source: '{ var a[200, 200] : integer { } }'
    expect: {error: "do not fit the memory"}
