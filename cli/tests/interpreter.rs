//! `check` on an unmodified interpreter. That interpreter is `run`, clean and with faults planted.

mod common;

use std::fs;

use common::{Folder, Ran, STACKSPEC, root};
use stackspec_conformance::Checked;
use stackspec_spec::each_machine;

/// A folder with only those files of the suite that the id prefixes among `arguments` need. Reading all takes long.
fn folder_for(arguments: &[&str]) -> Folder {
    let mut folder = Folder::new();
    for (machine, rest) in arguments.iter().filter_map(|argument| argument.split_once('/')) {
        let heading = format!("rule: {machine}/{}", rest.split('/').next().unwrap());
        for file in fs::read_dir(root().join("conformance/cases").join(machine)).unwrap().map(Result::unwrap) {
            let text = fs::read_to_string(file.path()).unwrap();
            if text.contains(&heading) {
                folder = folder.with(&format!("cases/{}", file.file_name().display()), text);
            }
        }
    }
    folder
}

fn check(arguments: &[&str], command: &[&str]) -> Ran {
    let options = ["check", "--json", "--cases", "cases", "--out", "out"];
    folder_for(arguments).run(&[&options, arguments, &["--"], command].concat(), "")
}

fn check_run(arguments: &[&str], flags: &[&str]) -> Ran {
    check(arguments, &[&[STACKSPEC, "run", "{program}"], flags].concat())
}

#[track_caller]
fn passes(arguments: &[&str], flags: &[&str]) -> serde_json::Value {
    let report = check_run(arguments, flags).json();
    assert!(report["failed"] == 0 && report["passed"].as_u64() > Some(0), "{arguments:?}: {}", report["failures"]);
    report
}

#[test]
fn our_own_interpreter_passes_on_every_machine() {
    for prefixes in [
        ["pmachine/ldd", "pmachine/cup"],
        ["aarhus/exitl", "aarhus/mskin"],
        ["mpp/ret", "mpp/pop-"],
        ["csc488/bf", "csc488/setd"],
    ] {
        assert_eq!(passes(&prefixes, &[])["skipped"], 0, "{prefixes:?}");
    }
}

#[test]
fn our_own_interpreter_passes_in_every_dialect() {
    for dialect in ["antwerp", "namur", "madrid"] {
        passes(&["pmachine/new", "pmachine/cupi", "pmachine/chk", "--dialect", dialect], &["--dialect", dialect]);
    }
}

#[test]
fn a_choice_reaches_the_interpreter_by_its_placeholder_or_else_skips_the_case() {
    let fixed = check_run(&["pmachine/div/floor-negative"], &[]).json();
    assert_eq!(fixed["skips"][0]["reason"], "it depends on division=floor, and this machine has division=truncate");
    assert_eq!(passes(&["pmachine/div/floor-negative"], &["--set", "division={division}"])["skipped"], 0);
    assert_eq!(passes(&["aarhus/ln/"], &["--set", "stack-depth={stack-depth}"])["skipped"], 0);
}

#[test]
fn a_choice_that_is_declared_is_held_to() {
    passes(&["pmachine/div/floor-negative", "--set", "division=floor"], &["--set", "division=floor"]);
    assert_eq!(check_run(&["pmachine/div/floor-negative", "--set", "division=floor"], &[]).exit, 1);
}

/// The errata that are run as planted, and those of them that pass.
fn planted<M: Checked>() -> (usize, Vec<&'static str>) {
    let ids: Vec<_> = M::errata().filter(|erratum| erratum.replacement().is_some()).map(|erratum| erratum.id).collect();
    (ids.len(), ids.into_iter().filter(|id| check_run(&[id], &["--plant", id]).json()["failed"] == 0).collect())
}

#[test]
fn any_one_planted_erratum_fails_its_machine() {
    let (counts, passing): (Vec<_>, Vec<_>) = each_machine!(M => planted::<M>()).into_iter().unzip();
    assert!(counts.iter().sum::<usize>() >= 23);
    assert_eq!(passing.concat(), [""; 0]);
}

#[test]
fn a_failure_names_the_field_and_both_values() {
    let report =
        check_run(&["pmachine/movd/updates-descriptor"], &["--plant", "pmachine/errata/movd-descriptor"]).json();
    let expected = serde_json::json!([{"field": "store[2]", "expected": "4", "actual": "-1"}]);
    assert_eq!(report["failures"][0]["differences"], expected);
}

#[test]
fn an_instruction_that_fails_the_cases_of_others_is_blamed_for_them() {
    // Every real is built by MSKIN.
    let report = check_run(
        &["aarhus/plusev", "aarhus/negev", "aarhus/divev", "aarhus/sa/"],
        &["--plant", "aarhus/errata/mskin-range"],
    )
    .json();
    let failures = report["failures"].as_array().unwrap();
    assert!(failures.len() >= 5 && failures.iter().all(|failure| failure["rule"] == "aarhus/mskin"), "{failures:?}");
}

#[test]
#[cfg(unix)]
fn an_interpreter_that_always_fails_passes_no_trap() {
    let report = check(&["pmachine/add"], &["false"]).json();
    assert!(report["passed"] == 0 && report["failed"].as_u64() > Some(10), "{report}");
}
