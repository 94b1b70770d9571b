//! The manual is true: its commands run, and its links lead somewhere.
#![cfg(unix)]

mod common;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use common::{Folder, STACKSPEC, root};

/// How the manual runs the binary before it is installed. The test has it built already.
const THROUGH_CARGO: &str = "cargo run --release --";

fn pages() -> Vec<(PathBuf, String)> {
    let mut paths = vec![root().join("README.md"), root().join("CONTRIBUTING.md"), root().join("docs")];
    let mut pages = Vec::new();
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "md") {
            pages.push((path.clone(), fs::read_to_string(path).unwrap()));
        }
    }
    pages
}

/// The contents of a page's code blocks that have this tag.
fn blocks<'a>(page: &'a str, tag: &str) -> Vec<&'a str> {
    let fenced = page.split("\n```").skip(1).step_by(2);
    fenced.filter_map(|block| block.split_once('\n').filter(|(first, _)| *first == tag).map(|(_, body)| body)).collect()
}

/// A folder that stands in for the repository's root, so that what commands write goes nowhere else.
fn workplace() -> Folder {
    let folder = Folder::new();
    for name in ["examples", "conformance", "docs"] {
        std::os::unix::fs::symlink(root().join(name), folder.path().join(name)).unwrap();
    }
    fs::create_dir(folder.path().join("target")).unwrap();
    folder
}

/// Runs a script, and gives whether it succeeded and what it printed on both streams.
fn shell(folder: &Folder, script: &str) -> (bool, String) {
    let path = format!("{}:{}", Path::new(STACKSPEC).parent().unwrap().display(), env::var("PATH").unwrap());
    let script = format!("exec 2>&1\n{}", script.replace(THROUGH_CARGO, "stackspec"));
    let mut command = Command::new("sh");
    let output = command
        .args(["-ec", &script])
        .env("PATH", path)
        .current_dir(folder.path())
        .stdin(Stdio::null())
        .output()
        .unwrap();
    (output.status.success(), String::from_utf8_lossy(&output.stdout).into_owned())
}

/// An `sh` block must succeed. Its `cargo` commands are the ones that `.ci/run` itself runs.
#[test]
#[ignore = "needs Python and GNU parallel"]
fn every_script_in_the_manual_succeeds() {
    let ci = fs::read_to_string(root().join(".ci/run")).unwrap();
    for (path, page) in pages() {
        let folder = workplace();
        for block in blocks(&page, "sh") {
            let needs_cargo = |line: &&str| line.starts_with("cargo ") && !line.starts_with(THROUGH_CARGO);
            let (cargo, others): (Vec<_>, Vec<_>) = block.lines().partition(needs_cargo);
            cargo
                .iter()
                .for_each(|line| assert!(ci.contains(line), "{}: .ci/run does not run `{line}`", path.display()));
            let (succeeded, printed) = shell(&folder, &others.join("\n"));
            assert!(succeeded, "{}:\n{block}\n{printed}", path.display());
        }
    }
}

/// In a `console` block, each line after `$ ` is run, and must print the lines below it. `...` stands for any lines.
#[test]
fn every_transcript_in_the_manual_is_what_the_command_prints() {
    for (path, page) in pages() {
        let folder = workplace();
        for block in blocks(&page, "console") {
            for exchange in format!("\n{block}").split("\n$ ").skip(1) {
                let (command, expected) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let printed = shell(&folder, command).1;
                let matches = snapbox::Assert::new().try_eq(
                    Some(&path.display()),
                    printed.trim_end().into(),
                    expected.trim_end().into(),
                );
                matches.unwrap_or_else(|error| panic!("$ {command}\n{error}"));
            }
        }
    }
}

/// A command in a `text` block needs somebody else's program, or minutes. With `--help`, its options are still checked.
#[test]
fn every_other_command_in_the_manual_has_valid_options() {
    let is_command = |line: &&str| ["stackspec check ", "stackspec fuzz "].iter().any(|start| line.starts_with(start));
    let mut checked = 0;
    for (path, page) in pages() {
        for line in blocks(&page, "text").into_iter().flat_map(str::lines).filter(is_command) {
            let options = line.split(" -- ").next().unwrap();
            let (succeeded, printed) = shell(&Folder::new(), &format!("{options} --help"));
            assert!(succeeded, "{}: {line}\n{printed}", path.display());
            checked += 1;
        }
    }
    assert!(checked > 5);
}

#[test]
fn every_link_in_the_manual_leads_to_a_file() {
    for (path, page) in pages() {
        let prose: String = page.split('`').step_by(2).collect();
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.contains("://")) {
            assert!(path.parent().unwrap().join(target).exists(), "{} links to {target}", path.display());
        }
    }
}

#[test]
fn every_command_has_an_example_in_its_help_and_a_completion() {
    let folder = Folder::new();
    let help = folder.run(&["--help"], "").out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let commands: Vec<_> = names.filter(|name| *name != "help").collect();
    assert!(commands.contains(&"check") && commands.contains(&"completions"), "{commands:?}");
    for command in commands {
        folder.run(&[command, "--help"], "").shows(0, &["Example", &format!("stackspec {command} ")]);
        folder.run(&["completions", "bash"], "").shows(0, &[&format!("stackspec,{command})")]);
    }
    folder.run(&["--version"], "").shows(0, &[env!("CARGO_PKG_VERSION"), "suite"]);
}
