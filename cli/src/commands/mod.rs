//! The command line: one module for each command.

mod book;
mod check;
mod compile;
mod completions;
mod explain;
mod export;
mod fuzz;
mod list;
mod run;
mod serve;
mod trace;

use stackspec_conformance::SUITE_VERSION;

use crate::Exit;
use crate::error::Result;

/// Executable specifications of four classic stack machines: run programs, verify your own machine, fuzz it, teach
#[derive(Debug, clap::Parser)]
#[command(
    name = "stackspec",
    version = format!("{} (suite {SUITE_VERSION})", env!("CARGO_PKG_VERSION")),
    after_help = "Example:\n  stackspec check pmachine/mst\n\n\
        Exit status: 0 halted, all passed or nothing found; 1 a trap, the step limit, a failed case or a finding; \
        2 wrong usage or a file that does not load."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, clap::Subcommand)]
pub enum Command {
    Check(check::Check),
    Run(run::Run),
    Compile(compile::Compile),
    Trace(trace::Trace),
    Explain(explain::Explain),
    Fuzz(fuzz::Fuzz),
    Book(book::Book),
    List(list::List),
    Export(export::Export),
    Serve(serve::Serve),
    Completions(completions::Completions),
}

impl Command {
    pub fn execute(self) -> Result<Exit> {
        match self {
            Command::Check(command) => command.execute(),
            Command::Run(command) => command.execute(),
            Command::Compile(command) => command.execute(),
            Command::Trace(command) => command.execute(),
            Command::Explain(command) => command.execute(),
            Command::Fuzz(command) => command.execute(),
            Command::Book(command) => command.execute(),
            Command::List(command) => command.execute(),
            Command::Export(command) => command.execute(),
            Command::Serve(command) => command.execute(),
            Command::Completions(command) => command.execute(),
        }
    }
}
