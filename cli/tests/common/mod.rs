//! Runs the built binary.
#![allow(dead_code, reason = "each test file uses its own part of this")]

use std::path::{Path, PathBuf};

use snapbox::cmd::Command;
use tempfile::TempDir;

pub const STACKSPEC: &str = env!("CARGO_BIN_EXE_stackspec");

/// The repository's root.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// What a command did.
#[derive(Debug, PartialEq, Eq)]
pub struct Ran {
    pub exit: i32,
    /// Standard output, one character for each byte.
    pub out: String,
    pub err: String,
}

impl Ran {
    pub fn json(&self) -> serde_json::Value {
        let bytes: Vec<u8> = self.out.chars().map(|character| character as u8).collect();
        serde_json::from_slice(&bytes).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// Asserts the exit status, and that standard output or standard error holds each of these parts.
    #[track_caller]
    pub fn shows(&self, exit: i32, parts: &[&str]) {
        let missing: Vec<_> =
            parts.iter().filter(|part| !self.out.contains(**part) && !self.err.contains(**part)).collect();
        assert!(
            self.exit == exit && missing.is_empty(),
            "exit {}, missing {missing:?}\n{}\n{}",
            self.exit,
            self.out,
            self.err
        );
    }
}

/// An empty folder to run commands in.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(TempDir::new().unwrap())
    }

    /// The folder with one more file.
    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
        self
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// The text of one of its files.
    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// Runs `stackspec` with these arguments and this standard input.
    pub fn run(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Ran {
        let command = Command::new(STACKSPEC).current_dir(self.path()).args(arguments).stdin(input.as_ref());
        let output = command.output().unwrap();
        Ran {
            exit: output.status.code().unwrap_or_else(|| panic!("killed by a signal: {arguments:?}")),
            out: output.stdout.iter().copied().map(char::from).collect(),
            err: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }
}
