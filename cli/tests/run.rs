//! `stackspec run`: output, exit status, and what it says when something is wrong.

mod common;

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use common::{Folder, STACKSPEC};
use serde_json::json;

const DOUBLE: &str = "in i\nldc i 2\nmul i\nout i\nstp\n";

fn run(code: &str, flags: &[&str], input: &str) -> common::Ran {
    Folder::new().with("a.pcode", code).run(&[&["run", "a.pcode"], flags].concat(), input)
}

#[test]
fn a_halting_program_prints_its_output_and_nothing_else() {
    let ran = run(DOUBLE, &[], "21\n");
    assert_eq!((ran.exit, &*ran.out, &*ran.err), (0, "42", ""));
}

#[test]
fn json_holds_the_whole_final_state_and_is_the_same_on_both_engines() {
    let fast = run(DOUBLE, &["--json"], "21");
    let state = json!({"pc": 5, "sp": -1, "mp": 0, "ep": 0, "np": 1 << 20, "store": {"0": "i 42", "1": "i 2"}});
    assert_eq!(fast.json(), json!({"status": "halted", "trap": null, "steps": 5, "output": "42", "state": state}));
    assert_eq!(fast, run(DOUBLE, &["--json", "--engine", "reference"], "21"));
}

#[test]
fn choices_change_the_arithmetic() {
    run(DOUBLE, &["--set", "int-bits=16"], "20000").shows(1, &["overflow", "from -32768 to 32767, found 40000"]);
    run(DOUBLE, &["--set", "int-bits=16", "--set", "overflow=wrap"], "20000").shows(0, &["-25536"]);
    run("ldc i -7\nldc i 2\ndiv i\nout i\nstp", &["--set", "division=floor"], "").shows(0, &["-4"]);
}

#[test]
fn a_wrong_setting_is_wrong_usage_and_names_the_right_ones() {
    run(DOUBLE, &["--set", "int-bits=8"], "").shows(2, &["16, 32 or 64"]);
    run(DOUBLE, &["--set", "bits=16"], "").shows(2, &["no choice `bits`", "int-bits"]);
    run(DOUBLE, &["--dialect", "ghent"], "").shows(2, &["no dialect `ghent`", "antwerp"]);
}

#[test]
fn hlt_selects_the_antwerp_dialect_whose_integers_wrap() {
    let code = |stop| format!("ldc i 2147483647\ninc i 1\nout i\n{stop}\n");
    run(&code("hlt"), &[], "").shows(0, &["-2147483648"]);
    run(&code("stp"), &[], "").shows(1, &["overflow"]);
}

#[test]
fn a_load_error_shows_the_place_the_line_and_a_suggestion() {
    run("ldc i 1\n  lcd i 2\n", &[], "").shows(2, &["a.pcode:2:3", "  lcd i 2", "did you mean `ldc`?"]);
    run("again: ujp agian\n", &[], "").shows(2, &["a.pcode:1:12", "did you mean `again`?"]);
    run("0: stp\n2: stp\n", &[], "").shows(2, &["a.pcode:2:1", "states address 2", "is at 1"]);
    run("x: stp\nx: stp\n", &[], "").shows(2, &["a.pcode:2:1", "already defined on line 1"]);
    run("add b\n", &[], "").shows(2, &["a.pcode:1:5", "(i, r)"]);
    run("ldc i 1.5\n", &[], "").shows(2, &["a.pcode:1:7", "expected an integer"]);
}

#[test]
fn a_trap_shows_its_code_line_rule_values_and_callers_on_either_engine() {
    let code = "mst 0\ncup 0 outer\nstp\nouter: mst 0\ncup 0 inner\ninner: ldc i 1\nldc b t\nadd i\n";
    let fast = run(code, &[], "");
    fast.shows(
        1,
        &["type-mismatch", "a.pcode:8:1", "add i", "pmachine/add", "expected an integer in cell 11, found b t"],
    );
    fast.shows(1, &["called from a.pcode:5: cup 0 inner", "called from a.pcode:2: cup 0 outer"]);
    assert_eq!(fast, run(code, &["--engine", "reference"], ""));
}

#[test]
fn a_trap_that_a_scheme_raises_on_purpose_is_told_in_the_sources_terms() {
    let folder = Folder::new().with("a.pas", "begin case 2 of 1, 3: end end.");
    folder.run(&["run", "a.pas"], "").shows(1, &["a.pas:1:7", "no arm of the `case`", "`chk 1 0`"]);
}

#[test]
fn endless_recursion_is_reported_in_a_few_lines() {
    let ran = run("again: mst 0\ncup 0 again\n", &["--set", "store-size=5000"], "");
    ran.shows(1, &["store-overflow", "(1000 times)"]);
    assert!(ran.err.lines().count() < 15, "{}", ran.err);
}

#[test]
fn the_step_limit_ends_a_loop() {
    run("again: ujp again", &["--max-steps", "1000"], "").shows(1, &["step-limit", "after 1000 steps"]);
}

fn spawn(folder: &Folder) -> std::process::Child {
    let mut command = Command::new(STACKSPEC);
    command.current_dir(folder.path()).args(["run", "a.pcode"]);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

#[test]
fn a_prompt_appears_before_the_program_waits_and_input_need_not_end() {
    let folder = Folder::new().with("a.pcode", format!("ldc c '?'\nout c\n{DOUBLE}"));
    let mut child = spawn(&folder);
    let (mut prompt, mut input) = ([0], child.stdin.take().unwrap());
    child.stdout.as_mut().unwrap().read_exact(&mut prompt).unwrap();
    input.write_all(b"4\n").unwrap();
    assert_eq!((&prompt, &child.wait_with_output().unwrap().stdout[..]), (b"?", &b"8"[..]));
}

#[test]
fn a_closed_pipe_ends_an_endless_program_quietly() {
    let folder = Folder::new().with("a.pcode", "again: ldc c 'y'\nout c\nujp again");
    let mut child = spawn(&folder);
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}
