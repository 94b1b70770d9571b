//! What `check` gives to CI: kept programs, JUnit and known failures.

mod common;

use common::{Folder, Ran, STACKSPEC};
use serde_json::{Value, json};

/// The planted fault fails the first case alone.
const CASES: &str = r#"
rule: pmachine/neg
cases:
  - name: seven
    why: "</failure> & \e[31m \uFFFF stay text."
    given: {sp: 0, store: {0: i 7}}
    code: neg i
    steps: 1
    expect: {store: {0: i -7}}
  - {name: zero, why: No sign., given: {sp: 0, store: {0: i 0}}, code: neg i, steps: 1, expect: {}}
  - {name: misspelt, why: No run., code: nge i, expect: {error: nge}}
"#;

const FAULT: [&str; 2] = ["--plant", "pmachine/errata/neg-sign"];

fn folder() -> Folder {
    Folder::new().with("cases.yaml", CASES)
}

fn check(folder: &Folder, flags: &[&str], fault: &[&str]) -> Ran {
    let check = ["check", "--cases", "cases.yaml", "--out", "kept files", "--protocol"];
    folder.run(&[&check, flags, &["--", STACKSPEC, "serve", "--machine", "pmachine"], fault].concat(), "")
}

#[test]
fn the_report_has_a_table_and_the_reasons_for_skipping() {
    let parts = ["pmachine/neg       1       1       1", "1 case  the case is about an error", "\\u{1b}[31m"];
    check(&folder(), &[], &FAULT).shows(1, &parts);
}

#[test]
fn a_passing_check_of_our_own_engines_is_one_line() {
    let ran = folder().run(&["check", "--cases", "cases.yaml"], "");
    assert_eq!((&*ran.out, &*ran.err), ("3 passed, 0 failed, 0 skipped\n", ""));
}

#[test]
#[cfg(unix)]
fn a_failure_comes_with_its_program_and_a_command_that_repeats_it() {
    let folder = folder();
    let failure = check(&folder, &["--json"], &FAULT).json()["failures"][0].take();
    assert_eq!(folder.read(failure["program"].as_str().unwrap()).trim(), "neg i");
    let mut shell = std::process::Command::new("sh");
    let repeated =
        shell.args(["-c", failure["command"].as_str().unwrap()]).current_dir(folder.path()).output().unwrap();
    let last: Value = serde_json::from_str(str::from_utf8(&repeated.stdout).unwrap().lines().last().unwrap()).unwrap();
    assert_eq!((&last["steps"], &last["state"]["store"]["0"]), (&json!(1), &json!("i 7")));
}

#[test]
fn junit_counts_the_cases_and_keeps_text_as_text() {
    let folder = folder();
    check(&folder, &["--junit", "reports/junit.xml"], &FAULT).shows(1, &[]);
    let xml = folder.read("reports/junit.xml");
    for part in [r#"tests="3""#, r#"failures="1""#, "<skipped", r"&lt;/failure&gt; &amp; \u{1b}[31m \u{ffff} stay"] {
        assert!(xml.contains(part), "{part}: {xml}");
    }
}

#[test]
fn a_written_list_expects_the_failures_and_then_refuses_their_passing() {
    let folder = folder();
    check(&folder, &["--write-known", "known.yaml"], &FAULT).shows(0, &["1 known to fail"]);
    check(&folder, &["--known", "known.yaml"], &FAULT).shows(0, &["1 passed, 0 failed, 1 skipped, 1 known to fail"]);
    check(&folder, &["--known", "known.yaml"], &[]).shows(1, &["an unexpected pass", "remove `pmachine/neg/seven`"]);
    check(&folder, &["--write-known", "known.yaml"], &[]).shows(0, &[]);
    assert_eq!(folder.read("known.yaml"), "version: 1\nfailures:\n");
}

#[test]
fn writing_the_list_keeps_reasons_and_what_was_not_run() {
    let list = "version: 1\nfailures:\n  pmachine/neg/seven: my reason\n  pmachine/neg/zero: not run\n";
    let folder = folder().with("known.yaml", list);
    check(&folder, &["pmachine/neg/seven", "--write-known", "known.yaml"], &FAULT).shows(0, &[]);
    assert_eq!(folder.read("known.yaml"), list);
}

#[test]
fn writing_the_list_keeps_its_comments_and_its_order() {
    let (head, tail) =
        ("# Ours.\nversion: 1\nfailures: # by age\n", "    # Old.\n    pmachine/sub: # why?\n    mpp/add:\n");
    let mended = "    'pmachine/neg/zero': a reason\n      of two lines\n";
    let folder = folder().with("known.yaml", [head, mended, tail].concat());
    check(&folder, &["--write-known", "known.yaml"], &FAULT).shows(0, &["1 known to fail"]);
    let new = "    pmachine/neg/seven: 'store[0]: expected i -7; actual: i 7'\n";
    assert_eq!(folder.read("known.yaml"), [head, new, tail].concat());
}

#[test]
fn a_list_on_one_line_is_written_afresh_under_its_comments() {
    let folder = folder().with("known.yaml", "# Ours.\n{version: 1, failures: {pmachine/neg/zero: x, mpp/add: y}}");
    check(&folder, &["--write-known", "known.yaml"], &[]).shows(0, &[]);
    assert_eq!(folder.read("known.yaml"), "# Ours.\nversion: 1\nfailures:\n  mpp/add: y\n");
}

#[test]
fn cases_whose_names_differ_after_a_dot_keep_a_program_each() {
    let twins = CASES.replace("name: seven", "name: week.1").replace("name: zero", "name: week.2");
    let twins = twins.replace(
        "{0: i 0}}, code: neg i, steps: 1, expect: {}",
        "{0: i 1}}, code: neg i, steps: 1, expect: {store: {0: i -1}}",
    );
    let failures = check(&Folder::new().with("cases.yaml", twins), &["--json"], &FAULT).json()["failures"].take();
    let programs = [0, 1].map(|index| failures[index]["program"].as_str().unwrap().rsplit('/').next().unwrap());
    assert_eq!(programs, ["week.1.pcode", "week.2.pcode"]);
}

#[test]
fn a_listed_rule_must_fail_somewhere_once_all_its_cases_are_tried() {
    let text = "\u{feff}version: 1\r\nfailures:\r\n\u{a0} pmachine/neg:";
    let folder = folder().with("known.yaml", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    check(&folder, &["--known", "known.yaml"], &FAULT).shows(0, &["1 known to fail"]);
    check(&folder, &["--known", "known.yaml", "pmachine/neg/zero"], &FAULT).shows(0, &["1 passed"]);
    check(&folder, &["--known", "known.yaml"], &[]).shows(1, &["remove `pmachine/neg` from"]);
}

#[test]
fn a_mistake_in_the_list_is_a_located_error_and_the_file_is_kept() {
    for (list, parts) in [
        ("version: 2\nfailures:", ["known.yaml:1:1", "reads version 1"]),
        ("version: 1\nfailures:\n  pmachine/neg/sevn:", ["known.yaml:3:3", "did you mean `pmachine/neg/seven`"]),
        ("version: 1\nfailures:\n  mpp/add: a\n  mpp/add: b", ["known.yaml:4:3", "`mpp/add` stands twice"]),
        ("pmachine/neg/seven", ["known.yaml:1:1", "a mapping with `version` and `failures`"]),
    ] {
        let folder = folder().with("known.yaml", list);
        check(&folder, &["--write-known", "known.yaml"], &FAULT).shows(2, &parts);
        assert_eq!(folder.read("known.yaml"), list);
    }
}
