//! `check --protocol` on `serve`, clean and with faults planted, and on the example in Python.

mod common;

use common::{Folder, Ran, STACKSPEC, root};
use serde_json::{Value, json};
use stackspec_conformance::Checked;
use stackspec_spec::{Machine, each_machine};

fn check_serve(check: &[&str], serve: &[&str]) -> Ran {
    let arguments = [&["check", "--json", "--out", "kept", "--protocol"], check, &["--", STACKSPEC, "serve"], serve];
    Folder::new().run(&arguments.concat(), "")
}

#[test]
fn each_machine_passes_the_cases_of_its_rules() {
    for machine in each_machine!(M => M::ID) {
        let ran = check_serve(&[&format!("{machine}/")], &["--machine", machine]);
        let report = ran.json();
        assert_eq!((ran.exit, &report["failures"]), (0, &json!([])), "{machine}");
        assert!(report["passed"].as_u64() > Some(200), "{machine}: {}", report["passed"]);
        for skip in report["skips"].as_array().unwrap() {
            assert_eq!(skip["reason"], "the case is about an error message of ours");
        }
    }
}

fn planted_rules_are_found_and_blamed<M: Checked>() -> usize {
    let faults = M::errata().filter_map(|erratum| Some((erratum.id, erratum.replacement()?.rules)));
    let find = |(id, rules): (&str, &[&str])| {
        let ran = check_serve(&[id], &["--machine", M::ID, "--plant", id]);
        assert_eq!(ran.exit, 1, "{id}: {ran:?}");
        for failure in ran.json()["failures"].as_array().unwrap() {
            assert!(rules.iter().any(|rule| failure["rule"] == format!("{}/{rule}", M::ID)), "{id}: {failure}");
            assert!(failure["step"].is_u64(), "{id}: {failure}");
        }
    };
    faults.map(find).count()
}

#[test]
fn any_one_planted_erratum_fails_its_machine_in_the_rule_that_it_replaces() {
    assert!(each_machine!(M => planted_rules_are_found_and_blamed::<M>()).iter().sum::<usize>() >= 23);
}

#[test]
fn a_difference_deep_in_a_run_is_traced_to_its_step_and_fields() {
    // One step, 1000 rounds of five, two that leave the loop, and a push: the next is step 5005.
    let case = "
rule: pmachine/programs
cases:
  - name: late
    why: The fault comes after the steps that are compared one by one.
    code: |
      ldc i 1000
      again: dec i 1
      dpl i
      ldc i 0
      equ i
      fjp again
      ssp 1
      ssp 1
      ldc i 7
      neg i
      idle: ujp idle
    steps: 9000
    expect: {pc: 10, sp: 1, store: {0: i 0, 1: i -7, 2: i 0}}
";
    let faulty = ["serve", "--machine", "pmachine", "--plant", "pmachine/errata/neg-sign"];
    let check = ["check", "--cases", "late.yaml", "--out", "kept", "--protocol", "--", STACKSPEC];
    let ran = Folder::new().with("late.yaml", case).run(&[&check[..], &faulty].concat(), "");
    ran.shows(1, &["at step 5005, in rule neg", "store[1]  i -7      i 7", "the step is `neg i` at 9"]);
    assert!(ran.out.starts_with("Rules at fault\n  pmachine/neg  1 case\n"), "{}", ran.out);
}

#[test]
fn serve_answers_nonsense_with_an_error_and_goes_on() {
    let requests = [
        "\u{feff}{\"type\":\"step\",\"count\":1}",
        "nonsense",
        r#"{"type":"load","code":"ADD","state":{"sp":99999999}}"#,
        r#"{"type":"load","code":"LIT 7\nJMP 0","input":"5"}"#,
        r#"{"type":"step","count":9}"#,
    ];
    let ran = Folder::new().run(&["serve", "--machine", "mpp"], requests.join("\r\n"));
    let replies: Vec<Value> = ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(replies[0], json!({"error": "no program is loaded"}));
    assert!(replies[1]["error"].is_string() && replies[2]["error"].as_str().unwrap().starts_with("sp must be"));
    let state = json!({"ic": 0, "sp": -2, "fp": 0, "r": 0, "io": 1, "stack": {"-1": 5, "-2": 7}});
    assert_eq!(replies[4], json!({"status": "halted", "steps": 2, "output": "5\n", "consumed": 1, "state": state}));
}

#[test]
fn a_peer_of_another_machine_is_wrong_usage() {
    check_serve(&["--machine", "csc488"], &["--machine", "mpp"]).shows(2, &["it implements `mpp`, not `csc488`"]);
}

#[test]
#[ignore = "needs Python"]
fn the_example_in_python_passes_every_case_that_runs() {
    let example = root().join("examples/protocol/mpp.py");
    let check = ["check", "--json", "--timeout", "60s", "--protocol", "--", "python3", example.to_str().unwrap()];
    let (report, own) = (Folder::new().run(&check, "").json(), check_serve(&[], &["--machine", "mpp"]).json());
    assert_eq!((&report["failures"], &report["passed"]), (&json!([]), &own["passed"]));
}
