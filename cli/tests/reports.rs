//! What `check` gives to CI: kept programs, JUnit and known failures; and what `export` writes.

mod common;

use std::fs;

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

fn read(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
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
    assert_eq!(read(&folder, failure["program"].as_str().unwrap()).trim(), "neg i");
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
    let xml = read(&folder, "reports/junit.xml");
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
    assert_eq!(read(&folder, "known.yaml"), "version: 1\nfailures: {}\n");
}

#[test]
fn writing_the_list_keeps_reasons_and_what_was_not_run() {
    let list = "version: 1\nfailures:\n  pmachine/neg/seven: my reason\n  pmachine/neg/zero: not run\n";
    let folder = folder().with("known.yaml", list);
    check(&folder, &["pmachine/neg/seven", "--write-known", "known.yaml"], &FAULT).shows(0, &[]);
    assert_eq!(read(&folder, "known.yaml"), list);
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
        ("pmachine/neg/seven", ["known.yaml:1:1", "a mapping with `version` and `failures`"]),
    ] {
        let folder = folder().with("known.yaml", list);
        check(&folder, &["--write-known", "known.yaml"], &FAULT).shows(2, &parts);
        assert_eq!(read(&folder, "known.yaml"), list);
    }
}

fn exported(folder: &Folder, name: &str) -> Value {
    serde_json::from_str(&read(folder, &format!("out/{name}"))).unwrap()
}

#[test]
fn an_exported_case_has_its_defaults_and_unchanged_places_spelled_out() {
    let folder = folder();
    folder.run(&["export", "out", "--cases", "cases.yaml"], "").shows(0, &["3 cases and 0 random vectors"]);
    let cases = exported(&folder, "cases/pmachine/neg.json")["cases"].take();
    let state = |pc, cell| json!({"pc": pc, "sp": 0, "mp": 0, "ep": 0, "np": 1 << 20, "store": {"0": cell}});
    assert_eq!((&cases[0]["initial"]["state"], &cases[0]["final"]["state"]), (&state(0, "i 7"), &state(1, "i -7")));
    assert_eq!(
        cases[0]["initial"]["instructions"],
        json!([{"segment": 0, "address": 0, "rule": "neg", "text": "neg i"}])
    );
    assert_eq!((&cases[0]["generated"], &cases[2]["error"]), (&json!(false), &json!("nge")));
}

#[test]
fn random_vectors_reach_every_rule_follow_the_seed_and_replay_through_the_protocol() {
    let export = |seed| {
        let folder = Folder::new();
        folder.run(&["export", "out", "--machine", "csc488", "--random", "3", "--seed", seed], "").shows(0, &[]);
        let files = exported(&folder, "index.json")["files"].take();
        let generated = files.as_array().unwrap().iter().filter(|file| file["generated"] == true);
        let cases = generated.map(|file| exported(&folder, file["path"].as_str().unwrap())["cases"].take());
        cases.flat_map(|cases| cases.as_array().unwrap().clone()).collect::<Vec<_>>()
    };
    let vectors = export("1");
    // The 29 instructions and the fetch.
    assert_eq!(vectors.len(), 3 * 30);
    assert_eq!(vectors, export("1"));
    assert_ne!(vectors[0]["initial"], export("2")[0]["initial"]);

    let requests = vectors.iter().map(|vector| {
        let mut load = vector["initial"].clone();
        load["type"] = "load".into();
        format!("{load}\n{}\n", json!({"type": "step", "count": vector["max-steps"]}))
    });
    let replies = Folder::new().run(&["serve", "--machine", "csc488"], requests.collect::<String>()).out;
    assert_eq!(replies.lines().count(), 2 * vectors.len());
    for (vector, reply) in vectors.iter().zip(replies.lines().skip(1).step_by(2)) {
        let reply: Value = serde_json::from_str(reply).unwrap();
        assert_eq!(vector["generated"], true);
        for field in ["trap", "steps", "output", "consumed", "state"] {
            assert_eq!(vector["final"][field], reply[field], "{field} of {}", vector["id"]);
        }
    }
}

#[test]
fn an_export_overwrites_only_an_earlier_one() {
    let folder = folder().with("site/index.json", "mine");
    folder.run(&["export", "site", "--cases", "cases.yaml"], "").shows(2, &["would overwrite"]);
    assert_eq!(read(&folder, "site/index.json"), "mine");
    for _ in 0..2 {
        folder.run(&["export", "out", "--cases", "cases.yaml"], "").shows(0, &[]);
        assert_eq!(exported(&folder, "cases/pmachine/neg.json")["cases"].as_array().unwrap().len(), 3);
    }
}
