//! What users have stored in each version of a format opens whole. The files under `stored` are never edited: a new version
//! of a format gets a new folder.

mod common;

use std::fs;

use common::{Folder, root};

const FILES: [&str; 5] = [
    "cases.yaml",
    "known.yaml",
    "campaign/campaign.json",
    "campaign/findings/pmachine-neg.yaml",
    "campaign/findings/pmachine-neg.pcode",
];

fn version_1() -> Folder {
    let stored = root().join("cli/tests/stored/version-1");
    FILES.iter().fold(Folder::new(), |folder, name| folder.with(name, fs::read(stored.join(name)).unwrap()))
}

#[test]
fn a_case_file_passes_and_a_list_expects_its_failures() {
    let folder = version_1();
    folder.run(&["check", "--cases", "cases.yaml"], "").shows(0, &["7 passed, 0 failed"]);
    let faulty = [
        "--protocol",
        "--",
        common::STACKSPEC,
        "serve",
        "--machine",
        "pmachine",
        "--plant",
        "pmachine/errata/neg-sign",
    ];
    let check = ["check", "--cases", "cases.yaml", "--known", "known.yaml", "--machine", "pmachine"];
    folder.run(&[&check[..], &faulty].concat(), "").shows(0, &["0 failed", "2 known to fail"]);
}

#[test]
fn a_campaign_of_another_release_merges_replays_and_goes_on() {
    let folder = version_1();
    let record = folder.read(FILES[2]).replace("\"0.1.0\"", "\"0.0.0\"");
    let folder = folder.with(FILES[2], record);
    folder.run(&["fuzz", "--merge", "campaign"], "").shows(1, &["FOUND pmachine/neg", "1 finding in 20 cases"]);
    folder.run(&["check", "--cases", "campaign"], "").shows(0, &["1 passed"]);
    let resume = ["fuzz", "--plant", "pmachine/errata/neg-sign", "--cases", "25", "--out", "campaign"];
    folder.run(&resume, "").shows(1, &["1 finding in 25 cases", "seed 1"]);
}
