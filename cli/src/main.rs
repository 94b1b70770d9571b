//! The `stackspec` command: arguments and presentation.

mod commands;
mod console;
mod ending;
mod error;
mod html;
mod outside;
mod plant;
mod program;
mod teaching;
mod terminal;
mod values;

use std::process::ExitCode;

use clap::Parser;

/// How a command that could do its work ends. One that could not exits with 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exit {
    /// The answer is the one hoped for.
    Success = 0,
    /// The program did not halt, or what was tested is wrong.
    Failure = 1,
}

impl Exit {
    fn success_if(success: bool) -> Exit {
        if success { Exit::Success } else { Exit::Failure }
    }
}

fn main() -> ExitCode {
    match commands::Arguments::parse().command.execute() {
        Ok(exit) => ExitCode::from(exit as u8),
        Err(error) => {
            terminal::complain(error);
            ExitCode::from(error::USAGE)
        }
    }
}
