//! `stackspec check` on our own engines, with the built-in suite and with a teacher's files, and `stackspec list`.

mod common;

use std::process::Command;

use common::{Folder, Ran, STACKSPEC};

const CASE: &str = "\
rule: pmachine/add
cases:
  - name: mine
    why: Two and three make five.
    given: {sp: 1, store: {0: i 2, 1: i 3}}
    code: add i
    steps: 1
    expect: {sp: 0, store: {0: i 5}}
";

/// Checks [`CASE`] with one piece of text replaced.
fn check_with(old: &str, new: &str, flags: &[&str]) -> Ran {
    assert!(CASE.contains(old));
    Folder::new()
        .with("cases/week1/add.yaml", CASE.replace(old, new))
        .run(&[&["check", "--cases", "cases"], flags].concat(), "")
}

#[test]
fn a_prefix_selects_cases_of_the_built_in_suite() {
    let report = Folder::new().run(&["check", "pmachine/mst/static-link-two-up", "--json"], "").json();
    assert_eq!((&report["passed"], &report["failed"], &report["skipped"]), (&1.into(), &0.into(), &0.into()));
}

#[test]
fn a_filter_that_selects_nothing_is_an_error() {
    Folder::new().run(&["check", "pmachine/add", "pmachine/cuppi"], "").shows(2, &["did you mean `pmachine/cupi`?"]);
    Folder::new().run(&["check", "pmachine/add", "--machine", "mpp"], "").shows(2, &["no case for mpp"]);
    Folder::new().run(&["check", "--cases", "."], "").shows(2, &["there are no cases"]);
}

#[test]
fn a_teachers_folder_replaces_the_suite() {
    check_with("mine", "mine", &[]).shows(0, &["1 passed, 0 failed"]);
}

#[test]
fn a_failure_shows_the_id_the_reason_and_only_the_fields_that_differ() {
    let ran = check_with("{0: i 5}", "{0: i 6}", &[]);
    ran.shows(1, &["pmachine/add/mine", "Two and three make five.", "store[0]  i 6       i 5"]);
    assert!(!ran.out.contains("store[1]") && !ran.out.contains("  sp "), "{}", ran.out);
    assert_eq!(check_with("{0: i 5}", "{0: i 6}", &["--json"]).json()["failures"][0]["id"], "pmachine/add/mine");
}

#[test]
fn what_a_case_does_not_name_must_be_unchanged() {
    check_with("{sp: 0, store: {0: i 5}}", "{sp: 0}", &[]).shows(1, &["store[0]  i 2       i 5"]);
    check_with("{sp: 0, store: {0: i 5}}", "{store: {0: i 5}}", &[]).shows(1, &["sp  1         0"]);
}

#[test]
fn a_mistake_in_a_case_file_is_a_located_error() {
    check_with("pmachine/add", "pmachine/addd", &[]).shows(2, &["add.yaml:1:1", "did you mean `pmachine/add`?"]);
    check_with("steps:", "step:", &[]).shows(2, &["add.yaml:7:5", "unknown field `step`"]);
    check_with("{sp: 0, store: {0: i 5}}", "{trap: overflw}", &[])
        .shows(2, &["add.yaml:8:", "did you mean `overflow`?"]);
    check_with("{sp: 0,", "{ps: 0,", &[]).shows(2, &["add.yaml:3:5", "has no `ps`"]);
    check_with("{sp: 1,", "{sp: -2,", &[]).shows(2, &["add.yaml:3:5", "sp must be from -1"]);
    check_with("0: i 2", "0: 2", &[]).shows(2, &["add.yaml:3:5", "`2` is no cell"]);
    check_with("add i", "ad i", &[]).shows(2, &["add.yaml:3:5", "did you mean `add`?"]);
    check_with("rule:", "version: 2\nrule:", &[]).shows(2, &["add.yaml:1:", "not version 2"]);
}

#[test]
fn a_key_that_stands_twice_is_refused_and_not_dropped() {
    check_with("{sp: 0,", "{sp: 7, sp: 0,", &[]).shows(2, &["add.yaml:8:21", "`sp` stands twice"]);
    check_with("{sp: 0,", "{SP: 7, sp: 0,", &[]).shows(2, &["add.yaml:8:21", "`sp` stands twice"]);
    check_with("{0: i 5}", "{0: i 9, '0': i 5}", &[]).shows(2, &["add.yaml:8:", "`0` stands twice"]);
}

#[test]
fn a_failure_is_still_one_when_nobody_reads_the_report() {
    let folder = Folder::new().with("a.yaml", CASE.replace("i 5", "i 6"));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut check = Command::new(STACKSPEC);
    let ended = check.args(["check", "--cases", "."]).current_dir(folder.path()).stdout(writer).output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(1), vec![]));
}

#[test]
fn two_cases_cannot_share_an_id() {
    let folder = Folder::new().with("a.yaml", CASE).with("b.yml", CASE);
    folder.run(&["check", "--cases", "."], "").shows(2, &["b.yml:3:5", "already taken, at ./a.yaml:3"]);
}

#[test]
fn a_witness_must_tell_the_literal_reading_from_the_spec() {
    let witness = "rule: pmachine/errata/neg-sign\ncases:\n  - {name: zero, why: No., code: \"ldc i 0\\nneg i\\nstp\", \
        expect: {}, literal: {expect: {}}}";
    Folder::new().with("a.yaml", witness).run(&["check", "--cases", "."], "").shows(1, &["the literal reading"]);
}

#[test]
fn list_gives_the_ids_of_one_machine() {
    let listed = [
        ("rules", "pmachine/movd"),
        ("cases", "pmachine/movd/updates-descriptor"),
        ("errata", "pmachine/errata/ldd-bracket"),
    ];
    for (what, id) in listed {
        let items = Folder::new().run(&["list", what, "--machine", "pmachine", "--json"], "").json();
        let items = items.as_array().unwrap();
        assert!(items.iter().any(|item| item["id"] == id) && items.iter().all(|item| item["machine"] == "pmachine"));
        Folder::new().run(&["list", what], "").shows(0, &[id]);
    }
}
