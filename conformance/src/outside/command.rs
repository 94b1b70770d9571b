//! A command line that is run on a program file, without a shell and within limits.

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;
use std::{fmt, fs, io};

use super::Replay;
use super::process::Process;

/// What a command line has in the place of the program's file.
const PLACEHOLDER: &str = "{program}";

/// What another program may use for one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The time on the clock.
    pub time: Duration,
    /// The bytes on standard output.
    pub output: usize,
}

impl Limits {
    /// These limits.
    pub fn new(time: Duration, output: usize) -> Self {
        Limits { time, output }
    }
}

/// How another program ended. It displays as what the program did: `ran for more than 2s`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// It exited with this status.
    Exited(i32),
    /// It was ended by something else than an exit, as described.
    Crashed(String),
    /// It was killed at this time limit.
    TimedOut(Duration),
    /// It was killed at this output limit.
    Flooded(usize),
    /// It could not be started, for this reason.
    Unstarted(String),
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Ending::Exited(status) => write!(f, "exited with status {status}"),
            Ending::Crashed(how) => write!(f, "crashed with {how}"),
            Ending::TimedOut(limit) => write!(f, "ran past the time limit of {limit:?}"),
            Ending::Flooded(limit) => write!(f, "printed more than the output limit of {limit} bytes"),
            Ending::Unstarted(reason) => write!(f, "could not be started: {reason}"),
        }
    }
}

/// What running a command came to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finished {
    /// How it ended.
    pub ending: Ending,
    /// Its standard output.
    pub output: Vec<u8>,
    /// The end of its standard error.
    pub errors: String,
}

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
    pub fn new(words: impl IntoIterator<Item = impl Into<OsString>>, limits: Limits) -> Result<Self, String> {
        let mut words: Vec<OsString> = words.into_iter().map(Into::into).collect();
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

    /// The limits.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// Runs the command on a temporary file with this extension and text, with `input` on its standard input.
    ///
    /// The file's path replaces every `{program}`, or else is the last argument. When this returns, the command and
    /// its children are dead.
    pub fn run(&self, extension: &str, program: &str, input: &[u8]) -> Finished {
        match self.start_on(extension, program) {
            Ok(process) => process.finish(input),
            Err(error) => {
                Finished { ending: Ending::Unstarted(error.to_string()), output: Vec::new(), errors: String::new() }
            }
        }
    }

    /// What it takes to repeat [`Command::run`] with these arguments.
    pub fn replay(&self, extension: &'static str, program: &str, input: &[u8]) -> Replay {
        Replay::new(self.clone(), extension, program, input)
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
