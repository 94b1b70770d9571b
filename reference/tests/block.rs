//! The block language's examples and limits.

mod common;

use common::{compile, error_behind_trap, evaluate};
use stackspec_spec::csc488::Csc488;
use stackspec_spec::{Status, Trap};

fn output(source: &str) -> String {
    common::output::<Csc488>(source, "")
}

fn refusal(source: &str) -> String {
    compile::<Csc488>(source).unwrap_err().to_string()
}

fn nested_procedures(depth: usize) -> String {
    format!("{{ var x : integer {} x := 7 {} write x }}", "procedure p { ".repeat(depth), "} p ".repeat(depth))
}

#[test]
fn the_examples_print_the_known_answers() {
    let primes = "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97\n";
    assert_eq!(output(include_str!("../../examples/block/primes.488")), primes);
    assert!(output(include_str!("../../examples/block/queens.488")).ends_with("...Q....\n92 solutions\n"));
    let triangle = output(include_str!("../../examples/block/pascal-triangle.488"));
    assert!(triangle.starts_with("1\n1 1\n1 2 1\n") && triangle.ends_with("\n1 9 36 84 126 126 84 36 9 1\n"));
}

#[test]
fn routines_nest_as_deep_as_the_display() {
    assert_eq!(output(&nested_procedures(15)), "7");
    assert!(refusal(&nested_procedures(16)).contains("routines nest at most 15 deep"));
}

#[test]
fn deep_nesting_works_below_the_limit_and_is_refused_above_it() {
    let shapes = [("write ", "(", "1", ")", ""), ("write ", "--", "1", "", ""), ("", "{", "write 1", "}", "")];
    let more = [("if ", "not not ", "true", "", " then write 1"), ("", "if true then ", "write 1", "", "")];
    for (before, open, core, close, after) in shapes.into_iter().chain(more) {
        let nest = |depth| format!("{{ {before}{}{core}{}{after} }}", open.repeat(depth), close.repeat(depth));
        assert_eq!(output(&nest(990)), "1");
        assert!(refusal(&nest(20_000)).contains("nested deeper than the limit"));
    }
}

#[test]
fn a_long_sum_meets_the_memory_and_then_the_limit_on_operators() {
    let sum = |terms| format!("{{ write 0{} }}", "+1".repeat(terms));
    assert_eq!(output(&sum(5_000)), "5000");
    assert!(refusal(&sum(20_000)).starts_with("1:10929: the code does not fit the memory"));
    assert_eq!(evaluate::<Csc488>(&sum(20_000), "", None).1, "20000");
    assert!(refusal(&sum(20_001)).contains("limit of 20000 operators"));
}

#[test]
fn endless_recursion_under_a_long_sum_stays_on_the_native_stack() {
    let source = format!("{{ function f : integer {{ return with f{} }} write f }}", "+1".repeat(4_000));
    assert_eq!(evaluate::<Csc488>(&source, "", None).0.status, Status::Trapped(Trap::StoreOverflow));
}

#[test]
fn arguments_that_wait_through_a_recursion_fill_the_memory() {
    let parameters: String = (0..1_000).map(|index| format!("a{index} : integer, ")).collect();
    let wide = format!("function wide({parameters} last : integer) : integer {{ return with 0 }}");
    let endless = format!("function f : integer {{ write 1 return with wide({} f) }}", "0, ".repeat(1_000));
    let (evaluation, output) = evaluate::<Csc488>(&format!("{{ {wide} {endless} write f }}"), "", None);
    assert_eq!((evaluation.status, output.len()), (Status::Trapped(Trap::StoreOverflow), 17));
}

#[test]
fn too_many_calls_are_refused_before_any_code_is_made() {
    let calling = |calls| format!("{{ procedure p {{ }} {}}}", "p ".repeat(calls));
    assert!(refusal(&calling(10_000)).contains("the code does not fit the memory"));
    assert_eq!(refusal(&calling(10_001)), "1:20019: the program has more than the limit of 10000 calls");
}

#[test]
fn a_bad_subscript_is_undefined_and_located() {
    let (evaluation, _) = evaluate::<Csc488>("{ var a[2, 3] : integer\n write a[1, 4] }", "", None);
    assert_eq!((evaluation.status, evaluation.undefined), (Status::Trapped(Trap::OutOfRange), true));
    let (at, cause) = evaluation.cause.unwrap();
    assert_eq!((at.line, at.column, &*cause), (2, 13, "4 is outside 1..3"));
}

#[test]
fn a_missing_return_is_explained_in_the_terms_of_the_source() {
    let error = error_behind_trap::<Csc488>("{ function f : integer { if false then return with 1 } write f }");
    assert_eq!(error, Some("the function has ended without `return with`"));
}

#[test]
fn an_empty_loop_reaches_the_step_limit() {
    let (evaluation, _) = evaluate::<Csc488>("{ while true do { } }", "", Some(100));
    assert_eq!((evaluation.status, evaluation.steps), (Status::StepLimit, 100));
}

#[test]
fn a_text_is_short_and_has_seven_bits() {
    let writing = |text: &str| format!("{{ write \"{text}\" }}");
    assert_eq!(output(&writing(&"x".repeat(255))).len(), 255);
    assert_eq!(refusal(&writing(&"x".repeat(256))), "1:9: a text has at most 255 characters");
    assert_eq!(refusal(&writing("é")), "1:9: a text holds only 7-bit characters, not `é`");
}
