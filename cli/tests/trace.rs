//! `stackspec trace`

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use common::{Folder, Ran, STACKSPEC};
use serde_json::{Value, json};

const DOUBLE: &str = "in i\nldc i 2\nmul i\nout i\nstp\n";
/// Counts down from its input, and divides by the count, so it traps when that reaches 0.
const COUNTDOWN: &str = "in i\nloop: dec i 1\nldc i 1\nldo i 0\ndiv i\npop\nujp loop\n";

fn trace(name: &str, text: &str, flags: &[&str], input: &str) -> Ran {
    Folder::new().with(name, text).run(&[&["trace", name], flags].concat(), input)
}

fn lines(ran: &Ran) -> Vec<Value> {
    ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn numbers(ran: &Ran) -> Vec<u64> {
    lines(ran).iter().filter_map(|line| line["step"].as_u64()).collect()
}

#[test]
fn each_step_has_a_line_with_its_instruction_and_changes() {
    let expected = "     1       0  in i                 sp := 0; store[0] := i 21; reads 2 bytes
     2       1  ldc i 2              sp := 1; store[1] := i 2
     3       2  mul i                sp := 0; store[0] := i 42
     4       3  out i                sp := -1; prints \"42\"
     5       4  stp
halted after 5 steps
";
    assert_eq!(trace("a.pcode", DOUBLE, &[], "21"), Ran { exit: 0, out: expected.into(), err: String::new() });
}

#[test]
fn compiled_code_is_shown_under_its_source_lines() {
    trace("a.pspp", "in/out X;\nX := 7.", &[], "0").shows(0, &["line 2: X := 7.\n", "stack[-1] := 7"]);
}

#[test]
fn json_has_an_object_for_each_step_and_one_for_the_ending() {
    let lines = lines(&trace("a.pcode", DOUBLE, &["--json"], "21"));
    let expected = json!({
        "step": 3, "segment": 0, "address": 2, "instruction": "mul i", "rule": "pmachine/mul", "line": 3,
        "scheme": null, "registers": {"pc": 3, "sp": 0}, "writes": [{"bank": "store", "address": 0, "cell": "i 42"}],
        "consumed": 0, "output": "", "trap": null,
    });
    assert_eq!(lines[2], expected);
    assert_eq!(lines[5..], [json!({"status": "halted", "trap": null, "steps": 5})]);
}

#[test]
fn a_range_shows_only_its_steps_and_stops_the_run() {
    let ran = trace("a.pcode", "loop: ujp loop", &["--json", "--from", "1000", "--to", "1002"], "");
    assert_eq!((ran.exit, numbers(&ran)), (0, vec![1000, 1001, 1002]));
    assert_eq!(lines(&ran)[3]["status"], "running");
    trace("a.pcode", DOUBLE, &["--from", "3", "--to", "2"], "").shows(2, &["--from 3 comes after --to 2"]);
}

#[test]
fn last_shows_the_steps_before_a_trap_and_the_trap() {
    // `in`, 99 rounds of six steps, and three more before the division.
    let ran = trace("a.pcode", COUNTDOWN, &["--json", "--last", "2"], "100");
    assert_eq!((ran.exit, numbers(&ran)), (1, vec![597, 598, 599]));
    assert_eq!(lines(&ran)[2]["trap"], "divide-by-zero");
    assert_eq!(lines(&ran)[3], json!({"status": "trapped", "trap": "divide-by-zero", "steps": 598}));
    trace("a.pcode", COUNTDOWN, &["--last", "2"], "100").shows(1, &["trap divide-by-zero", "a.pcode:5"]);
}

#[test]
fn the_step_limit_and_a_trap_at_the_start_are_failures() {
    trace("a.pcode", DOUBLE, &["--max-steps", "2"], "1").shows(1, &["reached the step limit after 2 steps"]);
    trace("a.pspp", "in/out X; X := 1.", &[], "x").shows(1, &["trapped (bad-input) after 0 steps", "mpp/start"]);
}

#[test]
fn an_endless_run_streams_and_ends_quietly_with_its_reader() {
    let folder = Folder::new().with("a.pcode", "loop: ujp loop");
    let mut command = Command::new(STACKSPEC);
    command.current_dir(folder.path()).args(["trace", "a.pcode"]).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let third = BufReader::new(child.stdout.take().unwrap()).lines().nth(2).unwrap().unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((third.trim(), ended.status.code(), ended.stderr), ("3       0  ujp 0", Some(0), vec![]));
}
