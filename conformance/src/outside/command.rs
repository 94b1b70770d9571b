//! A command line that is run on a program file, without a shell and within limits.

use std::ffi::OsString;
use std::path::Path;
use std::{fs, io};

use super::ending::{Ending, Finished, Limits};
use super::process::Process;
use super::replay::Replay;

/// What a command line has in the place of the program's file.
const PLACEHOLDER: &str = "{program}";

/// A command that is known to start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Command {
    words: Vec<OsString>,
    limits: Limits,
}

impl Command {
    /// The command with these words, the first of which names the executable.
    ///
    /// # Errors
    /// A sentence on why it cannot be started. Only the system can tell, so it is started and killed at once.
    pub fn new(words: &[OsString], limits: Limits) -> Result<Self, String> {
        let mut words = words.to_vec();
        if words.first().is_none_or(|name| name.is_empty()) {
            return Err("the command is empty".into());
        }
        if !words.iter().any(|word| word.to_str().is_some_and(|word| word.contains(PLACEHOLDER))) {
            words.push(PLACEHOLDER.into());
        }
        let command = Command { words, limits };
        command.start_on("txt", "").map_err(|error| command.unstartable(&error))?;
        Ok(command)
    }

    /// A command that is given no file, and its first process.
    pub(crate) fn start_peer(words: &[OsString], limits: Limits) -> Result<(Command, Process), String> {
        words.first().ok_or("the command is empty")?;
        let command = Command { words: words.into(), limits };
        let process = Process::start(words, limits, None).map_err(|error| command.unstartable(&error))?;
        Ok((command, process))
    }

    /// Another process of a command that is given no file.
    pub(crate) fn start(&self) -> Result<Process, Ending> {
        Process::start(&self.words, self.limits, None).map_err(|error| Ending::Unstarted(error.to_string()))
    }

    fn unstartable(&self, error: &io::Error) -> String {
        let name = self.words[0].to_string_lossy();
        let help = match (error.kind(), Path::new(&*name).is_file()) {
            (io::ErrorKind::NotFound, true) if name.contains('/') => {
                "; the file is there, so look at its `#!` line and its line ends".into()
            }
            (io::ErrorKind::NotFound, true) => format!("; write `./{name}` for the file in this folder"),
            (io::ErrorKind::NotFound, false) if name.contains(' ') => {
                "; no shell splits it, so leave out the quotes".into()
            }
            _ => String::new(),
        };
        format!("cannot start `{name}`: {error}{help}")
    }

    /// Runs the command on a temporary file with this extension and text, with `input` on its standard input.
    ///
    /// The file's path replaces every `{program}`, or else is the last argument. When this returns, the command and
    /// its children are dead.
    pub(super) fn run(&self, extension: &str, program: &str, input: &[u8]) -> Finished {
        match self.start_on(extension, program) {
            Ok(process) => process.finish(input),
            Err(error) => {
                Finished { ending: Ending::Unstarted(error.to_string()), output: Vec::new(), errors: String::new() }
            }
        }
    }

    /// What it takes to repeat [`Command::run`] with these arguments.
    pub(crate) fn replay(&self, extension: &'static str, program: &str, input: &[u8]) -> Replay {
        Replay { command: self.clone(), extension, program: program.into(), input: input.into() }
    }

    /// Whether a word has `{name}` in it.
    pub(super) fn has_placeholder(&self, name: &str) -> bool {
        self.filling(name, "") != *self
    }

    /// The same command with `value` in the place of every `{name}`.
    pub(super) fn filling(&self, name: &str, value: &str) -> Command {
        let placeholder = format!("{{{name}}}");
        let fill =
            |word: &OsString| word.to_str().map_or(word.clone(), |text| text.replace(&placeholder, value).into());
        Command { words: self.words.iter().map(fill).collect(), limits: self.limits }
    }

    /// The words, with `program` in its place.
    pub(super) fn words(&self, program: &Path) -> Vec<OsString> {
        let fill = |word: &OsString| match word.to_str() {
            Some(text) => text.split(PLACEHOLDER).map(OsString::from).collect::<Vec<_>>().join(program.as_os_str()),
            None => word.clone(),
        };
        self.words.iter().map(fill).collect()
    }

    fn start_on(&self, extension: &str, program: &str) -> io::Result<Process> {
        // A folder for each run, since a compiler may write files beside its source.
        let folder = tempfile::Builder::new().prefix("stackspec-").tempdir()?;
        let path = folder.path().join("program").with_extension(extension);
        fs::write(&path, program)?;
        Process::start(&self.words(&path), self.limits, Some(folder))
    }
}
