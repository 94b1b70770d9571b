//! `stackspec fuzz`

mod common;

use std::process::{Child, Command, Stdio};
use std::time::Duration;

use common::{Folder, Ran, STACKSPEC};
use serde_json::Value;

const NEG_SIGN: &str = "pmachine/errata/neg-sign";

/// Runs `stackspec` with the words of a line, in which `@` stands for the binary.
fn run(folder: &Folder, line: &str) -> Ran {
    folder.run(&line.split(' ').map(|word| if word == "@" { STACKSPEC } else { word }).collect::<Vec<_>>(), "")
}

/// What does not depend on the clock or on the folder.
fn essence(report: &Value) -> (Value, Vec<[Value; 3]>) {
    let findings = report["findings"].as_array().unwrap().iter();
    let findings = findings.map(|finding| ["rule", "case", "instructions"].map(|field| finding[field].clone()));
    (report["machines"].clone(), findings.collect())
}

#[test]
fn our_own_engines_pass_and_leave_nothing_behind() {
    let folder = Folder::new();
    let ran = run(&folder, "fuzz --cases 30 --seed 1 --json");
    let report = ran.json();
    assert_eq!((ran.exit, &report["cases"], &report["findings"]), (0, &30.into(), &Value::Array(Vec::new())));
    assert!(report["steps"].as_u64() > Some(1000) && report["inconclusive"].is_u64());
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
    run(&folder, "fuzz --machine mpp --cases 1 --seed 1").shows(0, &["Rules never reached", "0 findings in 1 case"]);
}

#[test]
fn a_finding_fails_again_under_check_with_the_same_command_and_passes_without() {
    let subjects = [
        ("--machine pmachine", format!("run --plant {NEG_SIGN} {{program}}"), 60),
        ("--machine pmachine --protocol", format!("serve --machine pmachine --plant {NEG_SIGN}"), 20),
        ("--machine mpp --compiler", "compile --plant pspp/errata/deref-count".into(), 1),
    ];
    for (flags, command, cases) in subjects {
        let folder = Folder::new();
        let options = format!("--seed 1 --cases {cases} --shrink-time 200ms --timeout 1m --out out --json");
        let ran = run(&folder, &format!("fuzz {options} {flags} -- @ {command}"));
        assert_eq!(ran.exit, 1, "{ran:?}");
        let finding = &ran.json()["findings"][0];
        assert!(["path", "program"].iter().all(|file| folder.path().join(finding[file].as_str().unwrap()).is_file()));
        run(&folder, &format!("check --cases out --out kept {flags} -- @ {command}")).shows(1, &["0 passed"]);
        run(&folder, "check --cases out").shows(0, &["0 failed"]);
    }
}

#[test]
fn known_silences_a_rule_in_a_campaign_and_in_a_merge() {
    let folder = Folder::new().with("known.yaml", "version: 1\nfailures:\n  pmachine/neg: reported\n");
    let line = format!("fuzz --plant {NEG_SIGN} --seed 1 --cases 20");
    run(&folder, &format!("{line} --known known.yaml")).shows(0, &["Known to be at fault", "pmachine/neg"]);
    run(&folder, &format!("{line} --out out")).shows(1, &["FOUND pmachine/neg", "shrunk to 1 instruction"]);
    run(&folder, "fuzz --merge out --known known.yaml").shows(0, &["0 findings"]);
}

#[test]
fn a_misspelt_rule_in_the_list_is_a_located_error() {
    let folder = Folder::new().with("known.yaml", "version: 1\nfailures:\n  pmachine/neg/my-own:\n  pmachine/nge:\n");
    run(&folder, "fuzz --cases 1 --known known.yaml").shows(2, &["known.yaml:4:3", "did you mean `pmachine/neg`"]);
}

#[test]
fn a_folder_is_not_taken_over_by_another_campaign() {
    let folder = Folder::new().with("later/campaign.json", r#"{"format": 2}"#).with("torn/campaign.json", "{\n\"fo");
    run(&folder, "fuzz --machine mpp --cases 2 --seed 1 --shard 1/2 --out a").shows(0, &["shard 1/2"]);
    for (line, message) in [
        ("--machine mpp --cases 2 --seed 2 --shard 1/2 --out a", "the seed `1`, not `2`"),
        ("--machine aarhus --cases 2 --shard 1/2 --out a", "the machines `mpp`, not `aarhus`"),
        ("--machine mpp --cases 2 --shard 2/2 --out a", "another shard"),
        ("--merge a a", "so does another folder"),
        ("--merge a nowhere", "no campaign.json"),
        ("--out later", "not version 2"),
        ("--out torn", "line 2"),
        ("--shard 3/2", "I from 1 to N"),
        ("--cases 1 --time 1s", "cannot be used with"),
    ] {
        run(&folder, &format!("fuzz {line}")).shows(2, &[message]);
    }
    run(&folder, "fuzz --merge a").shows(0, &["1 of 2 shards"]);
}

/// Starts a campaign with no end in sight, and waits until it has saved a finding.
fn start_and_find(folder: &Folder) -> Child {
    let mut command = Command::new(STACKSPEC);
    command.args(["fuzz", "--plant", NEG_SIGN, "--seed", "1", "--jobs", "3", "--time", "1h", "--out", "out"]);
    let mut child = command.current_dir(folder.path()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    while record(folder).is_none_or(|record| record["report"]["findings"]["pmachine/neg"].is_null()) {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(5));
    }
    child
}

/// The record is read while it is being replaced, and must be whole each time.
fn record(folder: &Folder) -> Option<Value> {
    Some(serde_json::from_slice(&std::fs::read(folder.path().join("out/campaign.json")).ok()?).unwrap())
}

fn resumes_as_if_never_stopped(folder: &Folder) {
    let cases = record(folder).unwrap()["started"].as_u64().unwrap() + 10;
    let resumed = run(folder, &format!("fuzz --plant {NEG_SIGN} --cases {cases} --out out --json"));
    let unbroken = run(folder, &format!("fuzz --plant {NEG_SIGN} --cases {cases} --seed 1 --out other --json"));
    assert_eq!((resumed.exit, essence(&resumed.json())), (1, essence(&unbroken.json())));
    run(folder, "check --cases out").shows(0, &["1 passed"]);
}

#[test]
fn a_campaign_that_is_killed_resumes_with_nothing_lost() {
    let folder = Folder::new();
    let mut child = start_and_find(&folder);
    let second = run(&folder, &format!("fuzz --plant {NEG_SIGN} --cases 1 --out out"));
    child.kill().unwrap();
    child.wait().unwrap();
    second.shows(2, &["another campaign is using it"]);
    resumes_as_if_never_stopped(&folder);
}

#[cfg(unix)]
#[test]
fn ctrl_c_gives_the_summary_and_the_campaign_resumes() {
    let folder = Folder::new();
    let child = start_and_find(&folder);
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    assert!(String::from_utf8_lossy(&output.stdout).contains("1 finding in"));
    resumes_as_if_never_stopped(&folder);
}

#[test]
#[ignore = "needs GNU parallel"]
fn shards_under_gnu_parallel_merge_into_the_report_of_one_campaign() {
    let folder = Folder::new();
    let campaign = format!("fuzz --plant {NEG_SIGN} --seed 1 --cases 90");
    let mut parallel = Command::new("parallel");
    parallel.current_dir(folder.path()).args(["--quote", STACKSPEC]).args(campaign.split(' '));
    parallel.args("--jobs 1 --shard {}/3 --out shards/{} ::: 1 2 3".split(' ')).output().expect("GNU parallel");
    let merged = run(&folder, "fuzz --merge shards/1 shards/2 shards/3 --json");
    let whole = run(&folder, &format!("{campaign} --out whole --json"));
    assert_eq!((merged.exit, essence(&merged.json())), (1, essence(&whole.json())));
}
