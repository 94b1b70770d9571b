//! `stackspec book`

use std::path::PathBuf;

use crate::Exit;
use crate::error::Result;
use crate::html::book;
use crate::terminal::say;

/// Write the rules, cases and errata as a site that works from disk
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec book site")]
pub struct Book {
    /// A new or empty folder, or that of an earlier book
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Book {
    pub fn execute(self) -> Result<Exit> {
        let pages = book::write(&self.folder)?;
        say!("wrote {pages} pages; open {}", self.folder.join("index.html").display());
        Ok(Exit::Success)
    }
}
