//! Pascal's front end and evaluator. What programs compile to and print is in the conformance suite.

mod common;

use common::{compile, error_behind_trap, evaluate, output};
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::pmachine::PMachine;
use stackspec_spec::{Status, Trap};

fn assert_prints(source: &str, expected: &str) {
    assert_eq!(output::<PMachine>(source, ""), expected, "{source:.200}");
}

/// Each source has a `§` where its error is.
fn assert_refused(cases: &[(&str, &str)]) {
    for (marked, message) in cases {
        let error = compile::<PMachine>(&marked.replace('§', "")).expect_err(marked);
        assert_eq!(Some(error.position.column as usize - 1), marked.find('§'), "{marked}: {error}");
        assert!(error.to_string().contains(message), "{marked}: {error}");
    }
}

#[test]
fn syntax_errors_are_located_and_say_what_is_expected() {
    assert_refused(&[
        ("§", "expected `begin`"),
        ("begin end§", "expected `.`"),
        ("var x: integer; begin x §= 1 end.", "expected `:=`"),
        ("begin write(1) §write(2) end.", "expected `;` or `end`"),
        ("begin if true then write(1); §else write(2) end.", "no `;` may stand before `else`"),
        ("var §end: integer; begin end.", "expected a name"),
        ("begin write(1 §2) end.", "expected `,` or `)`"),
        ("begin write(§2147483648) end.", "must be from 0 to 2147483647"),
        ("begin §{ end.", "no closing"),
        ("procedure p(a: §array [1..3] of char); begin end; begin end.", "declare the array's type"),
    ]);
}

#[test]
fn scope_errors_are_located() {
    assert_refused(&[
        ("var total: integer; begin §totl := 1 end.", "did you mean `total`?"),
        ("var x: integer; §X: char; begin end.", "already declared"),
        ("procedure p(x: char); var §x: char; begin end; begin end.", "already declared"),
        ("procedure p; var x: char; begin end; begin read(§x) end.", "not declared"),
        ("type p = ^§node; begin end.", "not declared"),
        ("var r: record count: char end; begin read(r.§cont) end.", "did you mean `count`?"),
        ("procedure §p; forward; begin end.", "has no body"),
        ("procedure p(x: char); forward; procedure §p(y: char); begin end; begin end.", "differs from the forward"),
        ("function f: char; begin end; begin §f := 'a' end.", "only inside it"),
        ("const c = 1; begin §c := 2 end.", "not a variable"),
        ("function f: integer; forward; var §a: array [1..f] of char;", "between `forward` and the body"),
    ]);
}

#[test]
fn type_errors_are_located() {
    assert_refused(&[
        ("var x: integer; begin x := §1.5 end.", "expected `integer`, found `real`"),
        ("var x: integer; begin x := 4 §/ 2 end.", "expected `integer`, found `real`"),
        ("begin write(1 < §2 and 3 < 4) end.", "put the comparisons in parentheses"),
        ("begin write(§1.5 mod 2) end.", "expected `integer`"),
        ("begin while §1 do end.", "expected `boolean`"),
        ("var a: array [1..2] of real; b: array [1..2] of real; begin a := §b end.", "declared apart"),
        ("var a: array [1..2] of real; begin write(a §= a) end.", "cannot be applied"),
        ("var a: array [1..2] of real; begin a[1, §2] := 0 end.", "takes no subscript"),
        ("var p: ^char; begin write(p §< p) end.", "cannot be applied"),
        ("type t = (a, b); begin write(§a) end.", "found `t`"),
        ("begin write(1:2:§3) end.", "only a real"),
        ("procedure p(x: char); begin end; begin §p end.", "takes 1 argument"),
        ("procedure p; begin end; begin §p(1) end.", "takes 0 arguments"),
        ("procedure p; begin end; begin write(§p) end.", "has no value"),
        ("procedure p(var x: integer); begin end; begin p(§1) end.", "expected a variable"),
        ("var d: 0..9; procedure p(var x: integer); begin end; begin p(§d) end.", "whose type is `integer`"),
        ("procedure p(procedure q(x: char)); begin p(§p) end; begin end.", "heading of `p` differs"),
        (
            "procedure a; begin end; procedure p(procedure q; procedure r(x: char)); begin p(a, §a) end;",
            "heading of `a` differs",
        ),
        ("procedure p(procedure q); begin §q(1) end; begin end.", "takes 0 arguments"),
        ("procedure p(a: array [l..h: integer] of real); begin p(§'ab') end; begin end.", "does not conform"),
        ("begin case 1 of 1: ; 2, §1: end end.", "occurs twice"),
        ("var x: real; begin for §x := 1 to 2 do end.", "ordinal type"),
        ("var n: integer; type t = array [§1..n] of char; begin end.", "must be constants"),
        ("type t = §2..1; begin end.", "greater than the upper"),
        ("const c = maxint §+ 1; begin end.", "overflows"),
    ]);
}

#[test]
fn features_outside_the_subset_are_refused_by_name() {
    assert_refused(&[
        ("var f: §file of char; begin end.", "files are not supported"),
        ("var f: §text; begin end.", "files are not supported"),
        ("program p(input, §data); begin end.", "files other than"),
        ("§label 1; begin end.", "`goto` are not supported"),
        ("var s: §set of char; begin end.", "sets are not supported on the P-machine"),
        ("begin write(1 §in [1]) end.", "sets are not supported on the P-machine"),
        ("type t = record §case boolean of true: () end; begin end.", "variant records are not supported"),
        ("var s: §string; begin end.", "strings of varying length"),
        ("begin write(§sin(2)) end.", "are not supported"),
    ]);
}

#[test]
fn sizes_that_no_store_could_hold_are_refused() {
    assert_refused(&[
        ("var a: §array [0..maxint, 0..maxint] of char; begin end.", "larger than the limit"),
        ("var a, §b: array [1..40000000] of char; begin end.", "larger than the limit"),
        ("var a: §array [maxint - 1..maxint] of char; begin end.", "from index 0"),
    ]);
}

#[test]
fn a_small_program_cannot_compile_to_huge_code() {
    let indices = (0..101).map(|n| format!("l{n}..h{n}: char")).collect::<Vec<_>>().join("; ");
    assert_refused(&[
        (&format!("const s = '{}'; begin write({}§s) end.", "x".repeat(1000), "s, ".repeat(1000)), "named strings"),
        (&format!("procedure p(a: §array [{indices}] of char); begin end; begin end."), "100 dimensions"),
        ("procedure p(procedure a, §b(x: char)); begin end; begin end.", "list of its own"),
        ("begin case 1 of §0..maxint: end end.", "from 1 to 256 values"),
    ]);
}

#[test]
fn common_spellings_are_accepted() {
    assert_prints("PROGRAM p; VAR Sum: Integer; BEGIN sum := 2 * -3; Write(SUM) END. What's after is ignored", "-6");
    assert_prints("{ one (* } (* two } *) begin write(1) // three\n end.", "1");
    assert_prints("var write: integer; const odd = 2; begin write := odd; writeln(write) end.", "2\n");
    assert_prints("begin write('é', 1 ≠ 2) end.", "éTRUE");
}

#[test]
fn what_the_language_leaves_undefined_is_reported_as_such() {
    for (declarations, statement, trap) in [
        ("var x: integer;", "write(x)", Trap::UndefinedValue),
        ("function f: char; begin end;", "write(f)", Trap::UndefinedValue),
        ("var i: integer;", "for i := 1 to 2 do; write(i)", Trap::UndefinedValue),
        ("var s: packed array [1..2] of char;", "s[1] := 'a'; write(s)", Trap::UndefinedValue),
        ("var p: ^char;", "p := nil; p^ := 'a'", Trap::BadAddress),
        ("var p: ^char;", "new(p); dispose(p); p^ := 'a'", Trap::BadAddress),
        ("var d: 0..9;", "d := 10", Trap::OutOfRange),
        ("type t = 0..9; procedure p(d: t); begin end;", "p(-1)", Trap::OutOfRange),
        ("var i: integer; procedure p; begin i := 5 end;", "for i := 1 to 2 do p", Trap::BadOperand),
        ("", "write(1.5:1:-1)", Trap::BadOperand),
    ] {
        let (evaluation, _) = evaluate::<PMachine>(&format!("{declarations}\nbegin {statement} end."), "", None);
        let line = evaluation.cause.map(|(position, _)| position.line);
        assert_eq!(
            (evaluation.status, evaluation.undefined, line),
            (Status::Trapped(trap), true, Some(2)),
            "{statement}"
        );
    }
}

#[test]
fn a_check_that_is_bound_to_fail_is_explained_in_the_terms_of_the_source() {
    let sized =
        |body| format!("procedure p(n: integer); var a: array [1..n] of char; begin {body} end; begin p(1) end.");
    for (source, error) in [
        ("begin case 2 of 1: ; 3: end end.", "no arm"),
        ("begin case 2 of 1: ; 3000: end end.", "no arm"),
        (&sized("a[2] := 'x'"), "the subscript lies outside"),
        (&sized("p(-1)"), "negative length"),
        ("begin write(sqrt(-1)) end.", "no square root"),
    ] {
        assert!(error_behind_trap::<PMachine>(source).is_some_and(|words| words.contains(error)), "{source}");
    }
    // The same scheme, but another trap: here the machine's own words are the right ones.
    assert_eq!(error_behind_trap::<PMachine>(&sized("p(maxint)")), None);
}

#[test]
fn endless_programs_end_in_a_trap_or_at_the_step_limit() {
    let deep_inside = format!("function f: integer; begin f := f{} end; begin write(f) end.", " + 1".repeat(19_000));
    for source in ["procedure p; begin p end; begin p end.", &deep_inside] {
        let (evaluation, _) = evaluate::<PMachine>(source, "", None);
        assert_eq!((evaluation.status, evaluation.undefined), (Status::Trapped(Trap::StoreOverflow), false));
    }
    for source in ["begin while true do end.", "begin write(1:maxint) end."] {
        let (evaluation, _) = evaluate::<PMachine>(source, "", Some(100));
        assert_eq!((evaluation.status, evaluation.steps), (Status::StepLimit, 100));
    }
}

/// One program for each way of making a tree deep. Each prints 1.
fn deep_programs(nesting: usize, operators: usize) -> [String; 9] {
    let nest = |open: &str, inside: &str, close: &str| open.repeat(nesting) + inside + &close.repeat(nesting);
    let links = "^.n".repeat(operators.div_ceil(2));
    [
        format!("begin write({}) end.", nest("(", "1", ")")),
        format!("begin write({}) end.", nest("abs(", "1", ")")),
        format!("begin if {} then write(1) end.", nest("not ", "true", "")),
        format!("var a: array [1..1] of integer; begin a[1] := 1; write({}) end.", nest("a[", "1", "]")),
        format!("begin {} end.", nest("if true then ", "write(1)", "")),
        format!("{}.", nest("procedure p; ", "begin write(1) end", "; begin p end")),
        format!("var a, b: {}; begin a := b; write(1) end.", nest("record f: ", "char", " end")),
        format!("begin write(1{}) end.", " * 1".repeat(operators)),
        format!("type l = ^r; r = record n: l end; var p: l; begin new(p); p^.n := p; p := p{links}; write(1) end."),
    ]
}

#[test]
fn programs_just_within_the_limits_run() {
    deep_programs(1_990, 20_000).iter().for_each(|source| assert_prints(source, "1"));
}

#[test]
fn programs_past_the_limits_are_refused() {
    for source in deep_programs(2_001, 20_001) {
        assert!(compile::<PMachine>(&source).unwrap_err().message.contains("the limit of"), "{source:.60}");
    }
}

#[test]
fn a_number_that_no_set_can_hold_is_simply_no_member() {
    assert_eq!(output::<Aarhus>("begin write(ord(70 in [1]), ord(-1 in [63])) end.", ""), "00");
}

#[test]
fn a_real_without_a_width_has_six_significant_digits() {
    for (real, printed) in [
        ("0.0", "0"),
        ("-0.0", "-0"),
        ("-1 / 3", "-0.333333"),
        ("100000.0", "100000"),
        ("999999.5", "1e+06"),
        ("1234567.0", "1.23457e+06"),
        ("12.5", "12.5"),
        ("0.0001", "0.0001"),
        ("0.000123456789", "0.000123457"),
        ("0.000015", "1.5e-05"),
        ("1e300", "1e+300"),
    ] {
        assert_prints(&format!("begin write({real}) end."), printed);
    }
}

#[test]
fn reading_a_real_takes_as_much_of_the_input_as_spells_one() {
    let source = "var x: real; c: char; begin read(x, c); write(x, '|', c) end.";
    for (input, printed) in
        [(" -1.5e+2;", "-150|;"), (".5;", "0.5|;"), ("+7.;", "7|;"), ("2E3;", "2000|;"), ("2e-;", "2|e"), ("2e", "2|e")]
    {
        assert_eq!(output::<PMachine>(source, input), printed);
    }
    for (input, trap) in
        [(" ", Trap::EndOfInput), ("-.", Trap::BadInput), ("e1", Trap::BadInput), ("1e999", Trap::Overflow)]
    {
        assert_eq!(evaluate::<PMachine>(source, input, None).0.status, Status::Trapped(trap), "{input}");
    }
}
