//! `stackspec export`

use std::path::PathBuf;

use stackspec_conformance::Suite;
use stackspec_conformance::internal::Export as Folder;
use stackspec_fuzz::Generated;
use stackspec_fuzz::internal::vectors;
use stackspec_spec::each_machine;

use crate::Exit;
use crate::error::{Error, Result};
use crate::terminal::say;
use crate::values::machines;

/// Write the suite as JSON, for other people's test harnesses
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec export vectors --machine mpp --random 100")]
pub struct Export {
    /// The folder to write
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Only one machine and its language
    #[arg(long, value_name = "M", value_parser = machines())]
    machine: Option<String>,
    /// Export the YAML files under this folder in place of the built-in suite
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
    /// Add this many random one-step vectors for each rule
    #[arg(long, value_name = "N", default_value_t = 0)]
    random: u64,
    /// The seed of the random vectors
    #[arg(long, value_name = "N", default_value_t = 0, requires = "random")]
    seed: u64,
}

impl Export {
    pub fn execute(self) -> Result<Exit> {
        let own = self.cases.as_deref().map(Suite::read).transpose()?;
        let suite = own.as_ref().unwrap_or_else(|| Suite::built_in());
        let cases = suite.select(&[], self.machine.as_deref())?;

        let mut folder = Folder::create(&self.folder).map_err(|error| Error::file(&self.folder, error))?;
        cases.iter().try_for_each(|case| folder.add_case(case))?;
        let generated = each_machine!(M => self.generate::<M>(&mut folder)?).iter().sum::<u64>();
        let (cases, files) = (cases.len(), folder.finish()?);
        say!(
            "{cases} cases and {generated} random vectors in {files} files; see {}",
            self.folder.join("index.json").display()
        );
        Ok(Exit::Success)
    }

    fn generate<M: Generated>(&self, folder: &mut Folder) -> Result<u64> {
        if self.machine.as_ref().is_some_and(|machine| machine != M::ID) {
            return Ok(0);
        }
        vectors::<M>(self.seed, self.random).try_fold(0, |count, (number, trial)| {
            folder.add_vector(&format!("generated-{}-{number}", self.seed), &trial)?;
            Ok(count + 1)
        })
    }
}
