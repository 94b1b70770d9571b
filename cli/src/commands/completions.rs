//! `stackspec completions`

use clap::CommandFactory;
use clap_complete::Shell;

use super::Arguments;
use crate::error::Result;
use crate::{Exit, terminal};

/// Print a completion script for a shell
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec completions bash > ~/.local/share/bash-completion/completions/stackspec")]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn execute(self) -> Result<Exit> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "stackspec", &mut script);
        terminal::emit(&script);
        Ok(Exit::Success)
    }
}
