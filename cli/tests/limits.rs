//! Past a limit comes a clear refusal, and below it nothing panics or overflows the native stack.

mod common;

use common::{Folder, Ran};

/// A program of each language around an expression, and the machine to run it on.
const PRINTING: &[(&str, &str, &str, &str)] = &[
    ("a.pas", "pmachine", "begin write(", ") end."),
    ("a.pas", "aarhus", "begin write(", ") end."),
    ("a.pspp", "mpp", "in/out X; X := ", "."),
    ("a.488", "csc488", "{ write ", " }"),
];

fn run(name: &str, text: impl AsRef<[u8]>, flags: &[&str]) -> Ran {
    Folder::new().with(name, text).run(&[&["run", name], flags].concat(), "0")
}

fn in_every_language(expression: &str, exit: i32, shown: &str) {
    for (name, machine, before, after) in PRINTING {
        for engine in ["fast", "source"] {
            let ran = run(name, [before, expression, after].concat(), &["--machine", machine, "--engine", engine]);
            ran.shows(exit, &[shown]);
            assert!(ran.err.len() < 2000, "the message repeats the whole line");
        }
    }
}

#[test]
fn nesting_works_far_past_what_people_write_and_is_refused_past_the_limit() {
    let nested = |depth| format!("{}7{}", "(".repeat(depth), ")".repeat(depth));
    in_every_language(&nested(900), 0, "7");
    in_every_language(&nested(200_000), 2, "nested deeper than the limit");
}

#[test]
fn a_long_sum_works_and_is_refused_past_the_limit() {
    let sum = |terms| vec!["1"; terms].join("+");
    in_every_language(&sum(3_000), 0, "3000");
    in_every_language(&sum(200_000), 2, "exceeds the limit");
}

#[test]
fn endless_recursion_overflows_the_store_on_every_engine() {
    let programs = [
        ("a.pas", "procedure p; begin p end; begin p end."),
        ("a.pspp", "in/out X; proc P(;); P(;); P(;)."),
        ("a.488", "{ procedure p { p } p }"),
    ];
    for (name, text) in programs {
        for engine in ["fast", "source"] {
            run(name, text, &["--engine", engine]).shows(1, &["store-overflow"]);
        }
    }
}

#[test]
fn huge_operands_trap_or_are_refused_at_once() {
    let cycle = "ssp 5\nldc a 0\nsro a 1\n";
    for engine in ["fast", "reference"] {
        let run = |code: &str| run("a.pcode", code, &["--engine", engine]);
        run("ldc a 0\nmovs 2000000000").shows(1, &["bad-address"]);
        run("ssp 2000000000").shows(1, &["store-overflow"]);
        run(&format!("{cycle}lda 65535 7\nout a\nstp")).shows(0, &["7"]);
        run(&format!("{cycle}lda 2000000000 7")).shows(2, &["a.pcode:4:5", "from 0 to 65535"]);
    }
}

#[test]
fn the_largest_store_is_not_paid_for_until_it_is_used() {
    let code = "ssp 1\nldc a 0\nldc i 1\nnew\nldo a 0\nout a\nstp";
    run("a.pcode", code, &["--set", "store-size=67108864"]).shows(0, &["67108863"]);
    run("a.pcode", code, &["--set", "store-size=67108865"]).shows(2, &["from 1 to 67108864"]);
}

#[test]
fn a_file_past_its_size_limit_is_refused() {
    run("a.pcode", vec![b'\n'; (64 << 20) + 1], &[]).shows(2, &["limit of 64 MiB"]);
    run("a.pas", vec![b';'; 4_000_002], &[]).shows(2, &["limit of 4000000 words and symbols"]);
    let cases = Folder::new().with("a.yaml", vec![b'\n'; (16 << 20) + 1]);
    cases.run(&["check", "--cases", "."], "").shows(2, &["limit of 16 MiB"]);
}

#[test]
fn yaml_that_expands_or_nests_without_bound_is_refused() {
    let check = |text: String| Folder::new().with("a.yaml", text).run(&["check", "--cases", "."], "");
    let level = |n| format!("l{n}: &l{n} [{}]\n", vec![format!("*l{}", n - 1); 9].join(", "));
    check(format!("l0: &l0 lol\n{}", (1..12).map(level).collect::<String>())).shows(2, &["aliases expand"]);
    check(format!("a: &a {}\nb: [{}]", "x".repeat(1 << 20), vec!["*a"; 5000].join(","))).shows(2, &["aliases expand"]);
    check("[".repeat(200_000)).shows(2, &["nested deeper than the limit"]);
}
