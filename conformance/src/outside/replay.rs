//! What it takes to see a failure again without us.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use super::Command;

/// A command with the program and the input that it failed on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Replay {
    /// The program, as the implementation was given it.
    pub(super) program: String,
    /// The extension of the program's file.
    pub(super) extension: &'static str,
    /// The command's standard input.
    pub(super) input: Vec<u8>,
    pub(super) command: Command,
}

/// A [`Replay`] whose files have been written.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// Writes the program, and the input if there is any, to files whose paths are `stem` and an extension.
    pub fn keep(&self, stem: &Path) -> io::Result<Kept> {
        stem.parent().map(fs::create_dir_all).transpose()?;
        // A case's name may have a dot in it, so the extension is added, and replaces nothing.
        let path = |extension: &str| PathBuf::from([stem.as_os_str(), extension.as_ref()].join(OsStr::new(".")));
        let (program, input) = (path(self.extension), path("in"));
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
