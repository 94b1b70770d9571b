//! Real programs by other people give what their own machines printed. The corpus is not part of the repository.

mod common;

use common::{Folder, root};
use serde_json::Value;

fn runs_as_recorded(dialect: &str, count: usize) {
    let corpus = root().join("../shared/corpus").join(dialect);
    let recorded = std::fs::read(corpus.join("expected.json")).expect("the corpus is beside the repository");
    let recorded: Vec<Value> = serde_json::from_slice(&recorded).unwrap();
    assert_eq!(recorded.len(), count);
    for record in recorded {
        let file = corpus.join(record["file"].as_str().unwrap());
        let (file, input) = (file.to_str().unwrap(), record["input"].as_str().unwrap());
        let run = |flags: &[&str]| Folder::new().run(&[&["run", file], flags].concat(), input);

        let plain = run(&[]);
        assert_eq!(plain.out, record["output"], "{file}");
        assert_eq!(plain.exit, i32::from(record["status"] != "halted"), "{file}: {}", plain.err);
        let fast = run(&["--json"]);
        assert_eq!(fast, run(&["--json", "--engine", "reference", "--dialect", dialect]), "{file}");
        for field in ["status", "trap", "output"] {
            assert_eq!(fast.json()[field], record[field], "{file}");
        }
    }
}

#[test]
#[ignore = "needs ../shared/corpus"]
fn antwerp_programs_run_as_recorded() {
    runs_as_recorded("antwerp", 42);
}

#[test]
#[ignore = "needs ../shared/corpus"]
fn namur_programs_run_as_recorded() {
    runs_as_recorded("namur", 7);
}

#[test]
#[ignore = "needs ../shared/corpus"]
fn madrid_programs_run_as_recorded() {
    runs_as_recorded("madrid", 9);
}
