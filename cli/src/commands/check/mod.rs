//! `stackspec check`

mod show;

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use stackspec_conformance::internal::Report;
use stackspec_conformance::{Case, Checked, Known, Suite, Verdict, check};
use stackspec_spec::with_machine;

use crate::error::{Error, Result};
use crate::outside::OutsideArguments;
use crate::values::machines;
use crate::{Exit, terminal};

/// Run the conformance suite on both engines, or on somebody else's interpreter or compiler
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  stackspec check pmachine/mst\n  \
    stackspec check --machine pmachine --dialect antwerp -- ./Pmachine {program}\n  \
    stackspec check --protocol -- python3 machine.py\n  \
    stackspec check --machine csc488 --compiler --junit report.xml -- ./compiler")]
pub struct Check {
    /// Only the cases whose ids start with one of these
    #[arg(value_name = "ID-PREFIX")]
    prefixes: Vec<String>,
    /// Only the cases of one machine and its language
    #[arg(long, value_name = "M", value_parser = machines())]
    machine: Option<String>,
    /// Run the YAML files under this folder in place of the built-in suite
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
    /// How many cases run at once [default: one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Show the table of rules, even if our own engines pass
    #[arg(long, conflicts_with = "json")]
    table: bool,
    /// Print one object with the counts and the failures
    #[arg(long)]
    json: bool,
    /// Write a JUnit XML report too
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Create or update a file for --known, so that it expects this run's failures
    #[arg(long, value_name = "FILE", conflicts_with = "known")]
    write_known: Option<PathBuf>,
    /// Where the programs of failed cases are kept [default: a new temporary folder]
    #[arg(long, value_name = "DIR", requires = "command")]
    out: Option<PathBuf>,
    #[command(flatten)]
    outside: OutsideArguments,
}

impl Check {
    pub fn execute(self) -> Result<Exit> {
        let own = self.cases.as_deref().map(Suite::read).transpose()?;
        let suite = own.as_ref().unwrap_or_else(|| Suite::built_in());
        let known = self.outside.known.as_ref().or(self.write_known.as_ref().filter(|path| path.exists()));
        let mut known = known.map(|path| Known::read(path)).transpose()?.unwrap_or_default();
        known.validate(suite)?;

        let cases = self.select(suite)?;
        let mut report = with_machine!(cases[0].machine, M => self.judge::<M>(&cases)).expect("the machine exists")?;
        for (case, verdict) in &report.verdicts {
            if let Verdict::Invalid(reason) = verdict {
                return Err(case.error(format!("case {}: {reason}", case.id)).into());
            }
        }
        if self.write_known.is_some() {
            known.update(&report, suite);
        }
        known.apply(&mut report, suite);

        // The report is worth having even if one of its files cannot be written.
        let written = [self.keep(&mut report), self.write_junit(&report), self.write_known(&known)];
        let exit = terminal::settle(Exit::success_if(report.tally().failed == 0));
        if self.json {
            terminal::emit_json(&report.to_json());
        } else {
            show::report(&report, self.table || !self.outside.command.is_empty());
        }
        written.into_iter().collect::<Result<()>>()?;
        Ok(exit)
    }

    /// The cases to run. With a command, they are those of one machine.
    fn select<'a>(&self, suite: &'a Suite) -> Result<Vec<&'a Case>> {
        let cases = suite.select(&self.prefixes, self.machine.as_deref())?;
        if self.outside.command.is_empty() || cases.iter().all(|case| case.machine == cases[0].machine) {
            return Ok(cases);
        }
        Ok(suite.select(&self.prefixes, Some(self.outside.machine()?))?)
    }

    fn judge<'a, M: Checked>(&self, cases: &[&'a Case]) -> Result<Report<'a>> {
        let implementation = self.outside.implementation::<M>()?;
        let threads =
            rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, |jobs| jobs.get().min(cases.len())));
        let threads = threads.build().map_err(|error| format!("cannot start the jobs: {error}"))?;
        // The bar draws itself on standard error, and only if that is a terminal.
        let style = ProgressStyle::with_template("{bar:40} {pos}/{len} cases, {elapsed}").expect("a valid template");
        let bar = ProgressBar::new(cases.len() as u64).with_style(style);
        let mut report = threads.install(|| {
            Report::new(cases, |case| {
                let verdict = implementation.as_ref().map_or_else(|| check(case), |outside| outside.judge_case(case));
                bar.inc(1);
                verdict
            })
        });
        bar.finish_and_clear();
        implementation.inspect(|outside| outside.blame(&mut report.failures_mut()));
        Ok(report)
    }

    fn keep(&self, report: &mut Report) -> Result<()> {
        if report.failures().all(|(_, failure)| failure.replay.is_none()) {
            return Ok(());
        }
        let temporary = || tempfile::Builder::new().prefix("stackspec-failures-").tempdir().map(|folder| folder.keep());
        let folder = self.out.clone().map_or_else(temporary, Ok);
        let folder = folder.map_err(|error| format!("cannot keep the failures' files: {error}"))?;
        report.keep(&folder).map_err(|error| Error::file(&folder, error))
    }

    fn write_junit(&self, report: &Report) -> Result<()> {
        let Some(path) = &self.junit else { return Ok(()) };
        let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
        folder.and_then(|()| fs::write(path, report.to_junit())).map_err(|error| Error::file(path, error))
    }

    fn write_known(&self, known: &Known) -> Result<()> {
        self.write_known.iter().try_for_each(|path| known.write(path).map_err(|error| Error::file(path, error)))
    }
}
