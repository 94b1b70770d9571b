//! Programs that crash, hang, flood, print nonsense or leave children behind.
#![cfg(unix)]

mod common;

use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use common::{Folder, Ran, STACKSPEC};

const CASES: &str = "
rule: mpp/lit
cases:
  - {name: first, why: One., code: LIT 1, steps: 1, expect: {sp: -1, stack: {-1: 1}}}
  - {name: second, why: Two., code: LIT 2, steps: 1, expect: {sp: -1, stack: {-1: 2}}}
---
rule: pspp/programs
cases:
  - {name: double, why: Twice., source: 'in/out x; x := x + x.', input: '21', expect: {output: \"42\\n\"}}
";

/// What a script does, and what the report must say of it.
const MISDEEDS: [(&str, &str); 6] = [
    ("kill -KILL $$", "crashed with signal: 9"),
    ("echo oops >&2; exit 3", "standard error: oops"),
    ("exit 3", "exited with status 3"),
    ("sleep 600", "ran past the time limit"),
    ("exec >&- 2>&-; sleep 600", "ran past the time limit"),
    ("yes | tr -d '\\n'", "more than the output limit of 10000 bytes"),
];

const HELLO: &str = r#"read line; echo '{"version": 1, "machine": "mpp"}'"#;

fn folder() -> Folder {
    Folder::new().with("cases.yaml", CASES)
}

/// The script's `$0` is `stackspec`.
fn arguments<'a>(kind: &'a str, script: &'a str) -> Vec<&'a str> {
    let prefix = if kind == "--compiler" { "pspp" } else { "mpp" };
    let timeout = if script.ends_with("sleep 600") { "1s" } else { "60s" };
    let limits = ["--jobs", "1", "--timeout", timeout, "--max-output", "10000"];
    let flags = ["check", prefix, "--cases", "cases.yaml", "--out", "kept", kind];
    [&flags[..], &limits, &["--", "sh", "-c", script, STACKSPEC]].concat()
}

fn check(kind: &str, script: &str) -> Ran {
    folder().run(&arguments(kind, script), "")
}

#[test]
fn a_compiler_that_misbehaves_fails_the_case_with_the_reason() {
    let nonsense = [("true", "no instruction"), ("echo hello", "an error at 1:1"), ("echo 'l: JMP l'", "step-limit")];
    for (script, reason) in MISDEEDS.into_iter().chain(nonsense) {
        check("--compiler", script).shows(1, &[reason, "0 passed, 1 failed"]);
    }
}

#[test]
fn a_compiler_that_refuses_everything_passes_nothing() {
    let check = ["check", "pspp/errata/call-arity", "--out", "kept", "--compiler", "--", "false"];
    Folder::new().run(&check, "").shows(1, &["refuses valid programs too", "0 passed"]);
}

#[test]
fn a_peer_that_misbehaves_fails_that_case_only_and_is_started_again() {
    let nonsense = [
        ("echo hello", "printed `hello`, which is no reply"),
        (r#"echo '{"error": "too hard"}'"#, "refused: too hard"),
        (r#"echo '{"status": "running", "steps": 0}'"#, "its state has no `ic`"),
        (r#"echo '{"status": "trapped", "steps": 0}'"#, "go together"),
    ];
    for (misdeed, reason) in MISDEEDS.into_iter().chain(nonsense) {
        let script = format!("test -e once && exec \"$0\" serve --machine mpp; touch once; {HELLO}; read l; {misdeed}");
        check("--protocol", &script).shows(1, &["FAIL mpp/lit/first", reason, "1 passed, 1 failed"]);
    }
}

#[test]
fn a_peer_that_never_says_hello_passes_nothing() {
    check("--protocol", "cat").shows(1, &["which is no reply", "0 passed, 2 failed"]);
    check("--protocol", "sleep 600").shows(1, &["ran past the time limit", "0 passed, 2 failed"]);
}

#[test]
fn a_wrong_declaration_is_wrong_usage() {
    let declaring = |hello: &str| check("--protocol", &format!("read line; echo '{hello}'"));
    declaring(r#"{"version": 2, "machine": "mpp"}"#).shows(2, &["speaks version 2"]);
    declaring(r#"{"version": 1, "machine": "mpp", "rules": ["mul"]}"#).shows(2, &["did you mean `mult`?"]);
    declaring(r#"{"version": 1, "machine": "mpp", "choices": {"overflow": ["no"]}}"#).shows(2, &["`trap` or `wrap`"]);
}

#[test]
fn a_command_that_cannot_be_started_is_wrong_usage() {
    let folder = folder().with("plain", "no program");
    for kind in ["--compiler", "--protocol"] {
        let run = |command| folder.run(&["check", "--cases", "cases.yaml", kind, "--", command], "");
        run("./missing").shows(2, &["cannot start `./missing`"]);
        run("./plain").shows(2, &["cannot start `./plain`"]);
        run("sh -c true").shows(2, &["leave out the quotes"]);
    }
}

/// Waits for a condition that should hold at once, on however busy a machine.
fn eventually(what: &str, condition: impl Fn() -> bool) {
    let held = (0..3000).any(|_| {
        sleep(Duration::from_millis(10));
        condition()
    });
    assert!(held, "{what}");
}

/// The ids that scripts have appended to the file `children`.
fn children(folder: &Folder) -> Vec<String> {
    std::fs::read_to_string(folder.path().join("children")).unwrap_or_default().lines().map(String::from).collect()
}

fn assert_children_die(folder: &Folder) {
    let alive = |id: &String| {
        // An orphan stays a zombie for as long as nobody reaps it, which only Linux lets us see.
        let zombie = std::fs::read_to_string(format!("/proc/{id}/stat")).is_ok_and(|stat| stat.contains(") Z "));
        !zombie && Command::new("sh").args(["-c", &format!("kill -0 {id}")]).output().unwrap().status.success()
    };
    assert!(!children(folder).is_empty());
    eventually("a child is left", || !children(folder).iter().any(alive));
}

const LEAVE_A_CHILD: &str = "sleep 600 & echo $! >> children";

#[test]
fn children_that_hold_the_output_open_are_killed_and_delay_nothing() {
    for (kind, command) in [("--compiler", "compile \"$1\""), ("--protocol", "serve --machine mpp")] {
        let folder = folder();
        folder.run(&arguments(kind, &format!("{LEAVE_A_CHILD}; exec \"$0\" {command}")), "").shows(0, &["0 failed"]);
        assert_children_die(&folder);
    }
}

#[test]
fn ctrl_c_kills_the_command_and_its_children_and_removes_its_files() {
    let folder = folder().with("temporary/.keep", "");
    // The file is empty when the command is only tried.
    let script = format!("test -s \"$1\" || exit; {LEAVE_A_CHILD}; wait");
    let mut command = Command::new(STACKSPEC);
    command.args(arguments("--compiler", &script)).current_dir(folder.path()).stdout(Stdio::null());
    let mut checker = command.env("TMPDIR", folder.path().join("temporary")).spawn().unwrap();
    eventually("the command has not started", || !children(&folder).is_empty());
    Command::new("sh").args(["-c", &format!("kill -INT {}", checker.id())]).status().unwrap();
    assert_eq!(checker.wait().unwrap().code(), Some(130));
    assert_children_die(&folder);
    assert_eq!(std::fs::read_dir(folder.path().join("temporary")).unwrap().count(), 1);
}
