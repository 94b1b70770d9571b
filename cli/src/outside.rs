//! The arguments that name somebody else's implementation, for `check` and `fuzz`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use stackspec_conformance::Checked;
use stackspec_conformance::internal::{Command, Limits, OutsideCompiler, Unmodified, interrupt, machine_of_peer};
use stackspec_conformance::outside::Implementation;
use stackspec_conformance::protocol::Remote;
use stackspec_reference::{Dialect, Setting, choices};
use stackspec_spec::{Machine, each_machine};

use crate::error::Result;
use crate::values::{duration, setting};

/// The exit status that shells give a program which Ctrl-C has ended.
pub const INTERRUPTED: i32 = 130;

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

impl OutsideArguments {
    /// The machine of the command, where `--machine` does not name it: the one that it declares, or has the dialect.
    pub fn machine(&self) -> Result<&'static str> {
        if self.protocol {
            return Ok(machine_of_peer(&self.command, self.arm())?);
        }
        let name = self.dialect.as_deref().unwrap_or_default();
        let owners = each_machine!(M => Dialect::<M>::named(name).ok().map(|_| M::ID));
        let unnamed = || String::from("name the machine that the command implements with --machine").into();
        owners.into_iter().flatten().next().ok_or_else(unnamed)
    }

    /// The implementation of `M` that the arguments name, if they name one.
    pub fn implementation<M: Checked>(&self) -> Result<Option<Box<dyn Implementation<M>>>> {
        if self.command.is_empty() {
            return Ok(None);
        }
        if self.protocol {
            return Ok(Some(Box::new(Remote::<M>::start(&self.command, self.arm())?)));
        }
        let dialect = self.dialect.as_deref().map(Dialect::<M>::named).transpose()?;
        let command = Command::new(&self.command, self.arm())?;
        if self.compiler {
            return Ok(Some(Box::new(OutsideCompiler::new(command, dialect, &self.set)?)));
        }
        let dialect = dialect.unwrap_or(Dialect::usual());
        Ok(Some(Box::new(Unmodified::new(command, dialect, choices(dialect, &self.set)?))))
    }

    /// Gives the limits, and sees to it that Ctrl-C kills the command too.
    fn arm(&self) -> Limits {
        // It fails if it has been set before.
        let _ = ctrlc::set_handler(|| interrupt(INTERRUPTED));
        Limits { time: self.timeout, output: self.max_output }
    }
}
