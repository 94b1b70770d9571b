//! `stackspec export`

mod common;

use common::Folder;
use serde_json::{Value, json};

const CASES: &str = "
rule: pmachine/neg
cases:
  - {name: seven, why: A sign., given: {sp: 0, store: {0: i 7}}, code: neg i, steps: 1, expect: {store: {0: i -7}}}
  - {name: zero, why: No sign., given: {sp: 0, store: {0: i 0}}, code: neg i, steps: 1, expect: {}}
  - {name: misspelt, why: No run., code: nge i, expect: {error: nge}}
";

fn folder() -> Folder {
    Folder::new().with("cases.yaml", CASES)
}

fn exported(folder: &Folder, name: &str) -> Value {
    serde_json::from_str(&folder.read(&format!("out/{name}"))).unwrap()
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
    assert_eq!(folder.read("site/index.json"), "mine");
    for _ in 0..2 {
        folder.run(&["export", "out", "--cases", "cases.yaml"], "").shows(0, &[]);
        assert_eq!(exported(&folder, "cases/pmachine/neg.json")["cases"].as_array().unwrap().len(), 3);
    }
}
