//! PSPP's front end and evaluator. What programs compile to and print is in the conformance suite.

mod common;

use common::{assemble, compile, evaluate, output, run};
use stackspec_spec::mpp::Mpp;
use stackspec_spec::{Status, Trap};

#[test]
fn the_factorial_compiles_to_its_listing() {
    let code = |text| assemble::<Mpp>(text).code;
    let compiled = compile::<Mpp>(include_str!("../../examples/pspp/factorial.pspp")).unwrap();
    assert_eq!(code(compiled.text()), code(include_str!("../../examples/mpp/factorial.mpp")));
}

#[test]
fn the_examples_print_what_their_comments_say() {
    for (source, input, printed) in [
        (include_str!("../../examples/pspp/factorial.pspp"), "20", "2432902008176640000\n"),
        (include_str!("../../examples/pspp/ackermann.pspp"), "2 3 0", "2\n3\n9\n"),
        (include_str!("../../examples/pspp/primes.pspp"), "100 0", "100\n25\n"),
        (include_str!("../../examples/pspp/aliasing.pspp"), "1 2 3", "2\n1\n0\n"),
    ] {
        assert_eq!(output::<Mpp>(source, input), printed);
    }
    let printed = |code, input| run::<Mpp>(&assemble::<Mpp>(code), input, None).output;
    assert_eq!(printed(include_str!("../../examples/mpp/gcd.mpp"), "1071 462"), "21\n0\n");
    assert_eq!(printed(include_str!("../../examples/mpp/factorial-as-printed.mpp"), "20"), "1\n");
}

#[test]
fn errors_are_located_and_say_what_is_expected() {
    for (source, message) in [
        ("", "1:1: expected `in/out`, found the end of the text"),
        ("in/out X; X := 1", "1:17: expected `;` or `.`, found the end of the text"),
        ("in/out X; X = 1.", "1:13: expected `:=` or `(`, found `=`"),
        ("in/out X; whlie X < 1 do X := 1.", "1:17: expected `:=` or `(`, found `X` (did you mean `while`?)"),
        ("in/out do; X := 1.", "1:8: expected a name, found `do`"),
        ("in/out X; if 1 < X < 3 then X := 1.", "1:14: expected an integer expression, found a condition"),
        ("in/out Sum;\nSum := sum.", "2:8: `sum` is not declared (did you mean `Sum`?)"),
        ("in/out X; const A = 1; var A; X := 1.", "1:28: `A` is declared twice in one scope"),
        ("in/out X; proc P(); var L; L := 1; X := L.", "1:41: `L` is not declared"),
    ] {
        let error = compile::<Mpp>(source).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn reading_an_unset_variable_is_undefined() {
    let (evaluation, _) = evaluate::<Mpp>("in/out X; var L;\nX := L.", "0", None);
    assert_eq!((evaluation.status, evaluation.undefined), (Status::Trapped(Trap::UndefinedValue), true));
    assert_eq!(evaluation.cause.unwrap().0.line, 2);
}

#[test]
fn endless_programs_end_in_a_trap_or_at_the_step_limit() {
    assert_eq!(
        evaluate::<Mpp>("in/out X; proc P(); P(); P().", "0", None).0.status,
        Status::Trapped(Trap::StoreOverflow)
    );
    let (evaluation, _) = evaluate::<Mpp>("in/out X; while 0 = 0 do X := 1.", "0", Some(100));
    assert_eq!((evaluation.status, evaluation.steps), (Status::StepLimit, 100));
}

/// One program for each way of making a tree deep. Each sets X to 1.
fn deep_programs(nesting: usize, operators: usize) -> [String; 6] {
    let nest = |open: &str, inside: &str, close: &str| open.repeat(nesting) + inside + &close.repeat(nesting);
    [
        format!("X := {}", nest("(", "1", ")")),
        format!("X := {}", nest("-", "1", "")),
        format!("if {} then X := 1", nest("not ", "0 = 0", "")),
        nest("if X = 0 then ", "X := 1", ""),
        nest("proc P();", "X := 1", "; P()"),
        format!("X := 1{}", " * 1".repeat(operators)),
    ]
    .map(|block| format!("in/out X; {block}."))
}

#[test]
fn programs_just_within_the_limits_run() {
    for source in deep_programs(1_990, 20_000) {
        assert_eq!(output::<Mpp>(&source, "0"), "1\n");
    }
}

#[test]
fn programs_past_the_limits_are_refused() {
    for source in deep_programs(2_000, 20_001) {
        assert!(compile::<Mpp>(&source).unwrap_err().message.contains("the limit of"));
    }
}

#[test]
fn a_small_program_cannot_compile_to_huge_code() {
    let uses = format!("({})", "X := X;".repeat(1_100));
    let source = format!("in/out X; {}{uses}{}.", "proc P();".repeat(1_900), "; P()".repeat(1_900));
    assert!(compile::<Mpp>(&source).unwrap_err().message.contains("static links"));
}
