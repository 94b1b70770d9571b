//! Textbook programs in Pascal. Beside each `.pas` lie its input, if any, and what Free Pascal printed for it.

mod common;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use stackspec_spec::pmachine::PMachine;

/// Gives Free Pascal integers of 32 bits, and procedure parameters as the standard writes them.
const FREE_PASCAL_MODE: &str = "{$mode delphi}{$modeswitch nestedprocvars}";

struct Textbook {
    path: PathBuf,
    source: String,
    input: String,
    output: String,
}

fn programs() -> Vec<Textbook> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files =
        ["tests/pascal", "../examples/pascal"].into_iter().flat_map(|folder| fs::read_dir(root.join(folder)).unwrap());
    let sources =
        files.map(|file| file.unwrap().path()).filter(|path| path.extension().is_some_and(|end| end == "pas"));
    let read = |path: PathBuf| Textbook {
        source: fs::read_to_string(&path).unwrap(),
        input: fs::read_to_string(path.with_extension("in")).unwrap_or_default(),
        output: fs::read_to_string(path.with_extension("out")).unwrap(),
        path,
    };
    let programs: Vec<_> = sources.map(read).collect();
    assert!(programs.len() >= 20);
    programs
}

#[test]
fn the_evaluator_and_the_compiled_code_print_what_free_pascal_printed() {
    for Textbook { path, source, input, output } in programs() {
        assert_eq!(common::output::<PMachine>(&source, &input), output, "{path:?}");
    }
}

#[test]
#[ignore = "needs Free Pascal"]
fn free_pascal_still_prints_the_recorded_outputs() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name| folder.path().join(name);
    for Textbook { path, source, input, output } in programs() {
        fs::write(file("program.pas"), format!("{FREE_PASCAL_MODE}{source}")).unwrap();
        fs::write(file("input"), input).unwrap();
        let compiler = Command::new("fpc").arg(file("program.pas")).output().expect("fpc is installed");
        assert!(compiler.status.success(), "{path:?}: {}", String::from_utf8_lossy(&compiler.stdout));
        let run =
            Command::new(file("program")).stdin(Stdio::from(fs::File::open(file("input")).unwrap())).output().unwrap();
        assert_eq!((run.status.success(), String::from_utf8(run.stdout).unwrap()), (true, output), "{path:?}");
    }
}
