//! `check --compiler` on `compile`, clean and with faults planted.

mod common;

use common::{Folder, Ran, STACKSPEC};
use serde_json::json;
use stackspec_conformance::Checked;
use stackspec_reference::Assembly;
use stackspec_spec::{Machine, each_machine};

fn check_compile(machine: &str, check: &[&str], compile: &[&str]) -> Ran {
    let flags = ["check", "--json", "--out", "kept", "--compiler", "--machine", machine];
    let command = ["--", STACKSPEC, "compile", "{program}", "--machine", machine];
    Folder::new().run(&[&flags, check, &command, compile].concat(), "")
}

#[test]
fn the_schemes_of_each_language_pass() {
    for (machine, language) in each_machine!(M => (M::ID, M::LANGUAGE.unwrap().id)) {
        let report = check_compile(machine, &[&format!("{language}/")], &[]).json();
        assert_eq!(report["failures"], json!([]), "{language}");
        assert!(report["passed"].as_u64() > Some(20), "{language}: {}", report["passed"]);
    }
}

#[test]
fn a_dialect_is_taken_from_the_flag_or_recognised() {
    for flags in [&["pascal/while", "--dialect", "antwerp"][..], &["pascal/while"]] {
        let report = check_compile("pmachine", flags, &["--dialect", "antwerp"]).json();
        assert!(report["failed"] == 0 && report["passed"] != 0, "{report}");
    }
}

fn planted_schemes_that_pass<M: Checked>() -> Vec<&'static str> {
    let faults = M::errata().filter(|erratum| erratum.compiler().is_some()).map(|erratum| erratum.id);
    faults.filter(|id| check_compile(M::ID, &[id], &["--plant", id]).exit != 1).collect()
}

#[test]
fn any_one_planted_erratum_fails_its_compiler() {
    assert_eq!(each_machine!(M => planted_schemes_that_pass::<M>()).concat(), [""; 0]);
}
