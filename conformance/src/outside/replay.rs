//! What it takes to see a failure again without us.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use super::Command;

/// A command with the program and the input that it failed on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Replay {
    /// The program, as the implementation was given it.
    pub program: String,
    /// The extension of the program's file.
    pub extension: &'static str,
    /// The command's standard input.
    pub input: Vec<u8>,
    command: Command,
}

/// A [`Replay`] whose files have been written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Kept {
    /// The program's file.
    pub program: PathBuf,
    /// A line for a POSIX shell that repeats the run.
    pub command: String,
}

impl fmt::Display for Kept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "  program: {}\n  repeat:  {}", self.program.display(), self.command)
    }
}

impl Replay {
    pub(super) fn new(command: Command, extension: &'static str, program: &str, input: &[u8]) -> Self {
        Replay { program: program.into(), extension, input: input.into(), command }
    }

    /// Writes the program, and the input if there is any, to files whose paths are `stem` and an extension.
    pub fn keep(&self, stem: &Path) -> io::Result<Kept> {
        stem.parent().map(fs::create_dir_all).transpose()?;
        let (program, input) = (stem.with_extension(self.extension), stem.with_extension("in"));
        fs::write(&program, &self.program)?;
        let input = if self.input.is_empty() {
            "/dev/null".into()
        } else {
            fs::write(&input, &self.input)?;
            quote(input.as_os_str())
        };
        let words: Vec<_> = self.command.words(&program).iter().map(|word| quote(word)).collect();
        Ok(Kept { program, command: format!("{} < {input}", words.join(" ")) })
    }
}

fn quote(word: &OsStr) -> String {
    let word = word.to_string_lossy();
    shlex::try_quote(&word).map_or_else(|_| word.to_string(), String::from)
}
