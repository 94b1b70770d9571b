//! `stackspec fuzz`

mod show;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use stackspec_conformance::Known;
use stackspec_conformance::catalogue::topic;
use stackspec_conformance::internal::interrupt;
use stackspec_fuzz::{Campaign, Generated, Limit, Plan, Report, Shard, Subject};
use stackspec_spec::{Machine, each_machine, with_machine};

use crate::error::Result;
use crate::outside::{INTERRUPTED, OutsideArguments};
use crate::plant::Plant;
use crate::values::{duration, machines};
use crate::{Exit, terminal};

/// Set by the first Ctrl-C, upon which the jobs wind up.
static STOPPING: AtomicBool = AtomicBool::new(false);

/// Compare the VM, or somebody else's interpreter or compiler, with the spec on generated programs
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  stackspec fuzz --time 10s\n  \
    stackspec fuzz --dialect antwerp --out findings -- ./Pmachine {program}\n  \
    stackspec fuzz --shard 2/8 --time 1h --out shards/2\n  \
    stackspec fuzz --merge shards/*")]
pub struct Fuzz {
    /// Only this machine and its language [default: all, or the command's]
    #[arg(long, value_name = "M", value_parser = machines())]
    machine: Option<String>,
    /// With a case's number, it determines the case [default: that of --out; else 0 for a shard, or a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Run the cases with numbers below N
    #[arg(long, value_name = "N", group = "limit")]
    cases: Option<u64>,
    /// Run for this long, such as 90s or 2h [default: 60s]
    #[arg(long, value_name = "TIME", value_parser = duration, group = "limit")]
    time: Option<Duration>,
    /// Run until N steps have been compared on each machine
    #[arg(long, value_name = "N", group = "limit")]
    steps: Option<u64>,
    /// How many cases run at once [default: one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Run only part I of N disjoint parts
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// The folder for findings and progress, from which the same command resumes [default: a temporary one]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The most time to spend on shrinking one finding [default: 5s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    shrink_time: Option<Duration>,
    /// Run nothing, and report on the folders of a campaign's shards
    #[arg(
        long, value_name = "DIR", num_args = 1..,
        conflicts_with_all = ["machine", "seed", "limit", "jobs", "shard", "out", "shrink_time", "command", "erratum"],
    )]
    merge: Vec<PathBuf>,
    /// Print one object with the counts and the findings
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    plant: Plant,
    #[command(flatten)]
    outside: OutsideArguments,
}

impl Fuzz {
    pub fn execute(self) -> Result<Exit> {
        let known = self.outside.known.as_deref().map(Known::read).transpose()?.unwrap_or_default();
        let mut report = match (self.merge.split_first(), &self.out) {
            (Some((first, others)), _) => Report::merged(first, others)?,
            (None, Some(folder)) => self.run(folder, &known)?,
            (None, None) => self.run_in_temporary_folder(&known)?,
        };
        report.silence(&known);
        let exit = terminal::settle(Exit::success_if(report.findings.is_empty()));
        if self.json {
            terminal::emit_json(&report.to_json());
        } else {
            show::report(&report, !self.merge.is_empty());
        }
        if STOPPING.load(Ordering::Relaxed) {
            let advice = if self.out.is_some() { "the same command resumes" } else { "with --out, it could resume" };
            terminal::complain(format_args!("interrupted; {advice}"));
            interrupt(INTERRUPTED);
        }
        Ok(exit)
    }

    /// The folder stays only if there is something in it to look at.
    fn run_in_temporary_folder(&self, known: &Known) -> Result<Report> {
        let folder = tempfile::Builder::new().prefix("stackspec-findings-").tempdir();
        let mut folder = folder.map_err(|error| format!("cannot make a folder for the findings: {error}"))?;
        let report = self.run(folder.path(), known)?;
        folder.disable_cleanup(!report.findings.is_empty());
        Ok(report)
    }

    fn run(&self, folder: &Path, known: &Known) -> Result<Report> {
        let stop = || {
            if STOPPING.swap(true, Ordering::Relaxed) {
                interrupt(INTERRUPTED);
            }
        };
        ctrlc::set_handler(stop).map_err(|error| format!("cannot catch Ctrl-C: {error}"))?;

        let mut campaign = Campaign::new(self.plan(folder, known)?, &self.description());
        for machine in self.machines()? {
            with_machine!(machine, M => campaign.add(self.subject::<M>()?));
        }
        let line = show::LiveLine::new();
        Ok(campaign.run(folder, &STOPPING, |report| line.update(report))?)
    }

    fn plan(&self, folder: &Path, known: &Known) -> Result<Plan> {
        // Shards are disjoint only if they have one seed.
        let seed = self.seed.or(Report::read(folder)?.map(|report| report.seed)).or(self.shard.map(|_| 0));
        let mut plan = Plan::new(seed.unwrap_or_else(|| fastrand::u32(..).into()));
        let limit = self.cases.map(Limit::Cases).or(self.time.map(Limit::Time)).or(self.steps.map(Limit::Steps));
        plan.limit = limit.unwrap_or(plan.limit);
        plan.jobs = self.jobs.unwrap_or(plan.jobs);
        plan.shard = self.shard.unwrap_or(plan.shard);
        plan.shrink_time = self.shrink_time.unwrap_or(plan.shrink_time);
        plan.known = known.clone();
        Ok(plan)
    }

    fn machines(&self) -> Result<Vec<&str>> {
        let planted = self.plant.erratum.as_deref().and_then(topic).map(|erratum| erratum.machine);
        Ok(match self.machine.as_deref().or(planted) {
            Some(machine) => vec![machine],
            None if self.outside.command.is_empty() => each_machine!(M => M::ID).into(),
            None => vec![self.outside.machine()?],
        })
    }

    fn subject<M: Generated>(&self) -> Result<Subject<M>> {
        match (self.plant.erratum::<M>()?, self.outside.implementation::<M>()?) {
            (Some(_), Some(_)) => Err(String::from("--plant and a command exclude each other").into()),
            (Some(erratum), None) => Ok(Subject::Planted(erratum)),
            (None, Some(implementation)) => Ok(Subject::Outside(implementation)),
            (None, None) => Ok(Subject::Own),
        }
    }

    /// The arguments that say what is under test.
    fn description(&self) -> String {
        let OutsideArguments { dialect, protocol, compiler, set, command, .. } = &self.outside;
        if command.is_empty() {
            return self.plant.erratum.clone().unwrap_or_else(|| "our own engines".into());
        }
        let mut words = Vec::from_iter(dialect.iter().map(|dialect| format!("--dialect {dialect}")));
        words.extend(protocol.then(|| "--protocol".into()));
        words.extend(compiler.then(|| "--compiler".into()));
        words.extend(set.iter().map(|(name, value)| format!("--set {name}={value}")));
        words.push("--".into());
        words.extend(command.iter().map(|word| word.to_string_lossy().into_owned()));
        words.join(" ")
    }
}
