//! The arguments that name somebody else's implementation, for `check` and `fuzz`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use stackspec_conformance::Checked;
use stackspec_conformance::outside::{Command, Implementation, Limits, interrupt};
use stackspec_reference::{Dialect, Setting, choices};

use crate::error::Result;
use crate::program::setting;

/// The exit status that shells give a program which Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Somebody else's implementation")]
pub struct OutsideArguments {
    /// The dialect that the interpreter reads, or the compiler writes
    #[arg(long, value_name = "D", requires = "command", conflicts_with = "protocol")]
    pub dialect: Option<String>,
    /// The command speaks the step protocol
    #[arg(long, requires = "command", conflicts_with = "compiler")]
    pub protocol: bool,
    /// The command is a compiler: it is given a source file, and prints code
    #[arg(long, requires = "command")]
    pub compiler: bool,
    /// A choice that the interpreter or compiler makes, such as overflow=wrap
    #[arg(long, value_name = "NAME=VALUE", value_parser = setting, requires = "command", conflicts_with = "protocol")]
    pub set: Vec<Setting>,
    /// A file of expected failures
    #[arg(long, value_name = "FILE")]
    pub known: Option<PathBuf>,
    /// The time that the command has for one case, such as 500ms or 10s
    #[arg(long, value_name = "TIME", default_value = "5s", value_parser = duration)]
    timeout: Duration,
    /// The bytes that the command may print for one case
    #[arg(long, value_name = "BYTES", default_value_t = 16 << 20)]
    max_output: usize,
    /// The command, run without a shell. A program's file replaces {program}, or else comes last
    #[arg(last = true, value_name = "COMMAND")]
    pub command: Vec<OsString>,
}

/// A time with a unit, or a number of seconds.
pub fn duration(text: &str) -> std::result::Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let time = seconds.or_else(|| humantime::parse_duration(text).ok());
    time.filter(|time| !time.is_zero()).ok_or("write a time above zero, such as 500ms, 10s or 2m")
}

impl OutsideArguments {
    /// The implementation of `M` that the arguments name, if they name one. From here on, Ctrl-C kills it too.
    pub fn implementation<M: Checked>(&self) -> Result<Option<Box<dyn Implementation<M>>>> {
        if self.command.is_empty() {
            return Ok(None);
        }
        let dialect = self.dialect.as_deref().map(Dialect::<M>::named).transpose()?;
        let choices = choices(dialect.unwrap_or(Dialect::usual()), &self.set)?;
        let command = self.start()?;
        Err(format!("nothing drives {command:?} under {choices:?}").into())
    }

    fn start(&self) -> Result<Command> {
        // It fails if it has been set before.
        let _ = ctrlc::set_handler(|| interrupt(INTERRUPTED));
        Ok(Command::new(&self.command, Limits::new(self.timeout, self.max_output))?)
    }
}
