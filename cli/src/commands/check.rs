//! `stackspec check`

use std::path::PathBuf;

use stackspec_conformance::{Case, Failure, Filter, Report, Suite, Verdict, check};
use stackspec_spec::with_machine;

use crate::Exit;
use crate::error::Result;
use crate::outside::OutsideArguments;
use crate::program::machines;
use crate::terminal::{self, BAD, FAINT, GOOD, STRONG, say};

/// How many of a failure's differences are shown.
const DIFFERENCES: usize = 16;

/// Run the conformance suite on both engines
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec check pmachine/mst")]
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
    /// Print one object with the counts and the failures
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    outside: OutsideArguments,
}

impl Check {
    pub fn execute(self) -> Result<Exit> {
        let own = self.cases.as_deref().map(Suite::read).transpose()?;
        let suite = own.as_ref().unwrap_or_else(|| Suite::built_in());
        let cases = suite.select(&Filter::new(&self.prefixes, self.machine.as_deref()))?;
        let machine = cases[0].machine;
        if !self.outside.command.is_empty() && cases.iter().any(|case| case.machine != machine) {
            return Err(String::from("name the machine that the command implements with --machine").into());
        }
        let report = with_machine!(machine, M => match self.outside.implementation::<M>()? {
            Some(implementation) => Report::new(&cases, |case| implementation.judge_case(case)),
            None => Report::new(&cases, check),
        });
        let report = report.expect("a case's machine exists");
        for (case, verdict) in &report.verdicts {
            if let Verdict::Invalid(reason) = verdict {
                return Err(case.error(format!("case {}: {reason}", case.id)).into());
            }
        }
        if self.json {
            terminal::emit_json(&report.to_json());
        } else {
            show(&report);
        }
        Ok(Exit::success_if(report.failed() == 0))
    }
}

fn show(report: &Report) {
    for (case, verdict) in &report.verdicts {
        if let Verdict::Failed(failure) = verdict {
            show_failure(case, failure);
        }
    }
    let style = if report.failed() == 0 { GOOD } else { BAD };
    say!("{style}{} passed, {} failed, {} skipped{style:#}", report.passed(), report.failed(), report.skipped());
}

fn show_failure(case: &Case, Failure { subject, differences, .. }: &Failure) {
    say!("{BAD}FAIL{BAD:#} {STRONG}{}{STRONG:#} on {subject}", case.id);
    say!("  {FAINT}{}{FAINT:#}", case.text.why.trim());
    let heading = ["", "expected", "actual"].map(String::from);
    let rows =
        differences.iter().take(DIFFERENCES).map(|row| [&row.field, &row.expected, &row.actual].map(String::clone));
    say!("{}", terminal::columns("  ", &[heading].into_iter().chain(rows).collect::<Vec<_>>()));
    if differences.len() > DIFFERENCES {
        say!("  and {} more", differences.len() - DIFFERENCES);
    }
    say!("");
}
