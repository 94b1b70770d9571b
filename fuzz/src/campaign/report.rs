//! What a campaign has come to.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use stackspec_conformance::Known;

use super::Shard;

/// How many different reasons for inconclusive runs are told apart. A reason may quote a number, and memory must not grow.
const REASONS: usize = 512;

/// What a campaign, or several shards of one, has come to.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// What is under test, in words.
    pub subject: String,
    /// The seed.
    pub seed: u64,
    /// The parts of the campaign that this covers.
    pub shards: Vec<Shard>,
    /// The time on the clock; for several shards, the longest.
    pub seconds: f64,
    /// The counts, by machine.
    pub machines: BTreeMap<String, Tally>,
    /// One finding for each rule at fault, by its id.
    pub findings: BTreeMap<String, Finding>,
}

/// The counts for one machine.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// The cases run.
    pub cases: u64,
    /// The steps compared.
    pub steps: u64,
    /// The cases that neither passed nor failed, by reason.
    pub inconclusive: BTreeMap<String, u64>,
    /// The failures, by the id of the rule at fault.
    pub failures: BTreeMap<String, u64>,
    /// The failures that were not traced to a rule, because they use one that is already at fault.
    pub set_aside: u64,
    /// How many rules the implementation has.
    pub rules: usize,
    /// The ids of those that have never completed a step in a conclusive run.
    pub unreached: BTreeSet<String>,
}

/// The smallest form of the first case that shows a rule to be at fault.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The number of the case.
    pub case: u64,
    /// The instructions that are left after shrinking; for a source program, those of its code.
    pub instructions: usize,
    /// What went wrong, in one line.
    pub summary: String,
    /// The case file.
    pub path: PathBuf,
    /// The program's file, in the implementation's own dialect.
    pub program: Option<PathBuf>,
    /// A line for a shell that runs an outside implementation on that file.
    pub command: Option<String>,
}

impl Tally {
    /// How many cases neither passed nor failed.
    pub fn inconclusive_cases(&self) -> u64 {
        self.inconclusive.values().sum()
    }

    pub(super) fn add_inconclusive(&mut self, reason: String, count: u64) {
        let has_room = self.inconclusive.len() < REASONS || self.inconclusive.contains_key(&reason);
        *self.inconclusive.entry(if has_room { reason } else { "other reasons".into() }).or_default() += count;
    }

    fn add(&mut self, other: Tally) {
        self.cases += other.cases;
        self.steps += other.steps;
        self.set_aside += other.set_aside;
        self.unreached.retain(|rule| other.unreached.contains(rule));
        other.inconclusive.into_iter().for_each(|(reason, count)| self.add_inconclusive(reason, count));
        other.failures.into_iter().for_each(|(rule, count)| *self.failures.entry(rule).or_default() += count);
    }
}

impl Report {
    /// The sum of one count over all machines.
    pub fn total(&self, count: impl Fn(&Tally) -> u64) -> u64 {
        self.machines.values().map(count).sum()
    }

    /// How many cases failed by the fault of this rule.
    pub fn failures(&self, rule: &str) -> u64 {
        self.total(|tally| tally.failures.get(rule).copied().unwrap_or(0))
    }

    /// The ids of the rules that failed and have no finding, since they are known to be at fault.
    pub fn known(&self) -> impl Iterator<Item = &String> {
        self.machines.values().flat_map(|tally| tally.failures.keys()).filter(|id| !self.findings.contains_key(*id))
    }

    /// Drops the findings of the rules that are known to be at fault.
    pub fn silence(&mut self, known: &Known) {
        self.findings.retain(|rule, _| !known.covers(rule));
    }

    /// The object that `stackspec fuzz --json` prints.
    pub fn to_json(&self) -> Value {
        let finding = |(rule, finding): (&String, &Finding)| {
            let Finding { case, instructions, summary, path, program, command } = finding;
            json!({
                "rule": rule, "instructions": instructions, "path": path.to_string_lossy(), "case": case,
                "failures": self.failures(rule), "summary": summary, "command": command,
                "program": program.as_ref().map(|program| program.to_string_lossy()),
            })
        };
        json!({
            "cases": self.total(|tally| tally.cases),
            "steps": self.total(|tally| tally.steps),
            "inconclusive": self.total(Tally::inconclusive_cases),
            "findings": self.findings.iter().map(finding).collect::<Vec<_>>(),
            "known": self.known().collect::<Vec<_>>(),
            "seed": self.seed,
            "shards": self.shards,
            "seconds": self.seconds,
            "machines": self.machines,
        })
    }

    /// How the campaign of `other` differs from this one, apart from the part that it covers.
    pub(super) fn conflict(&self, other: &Report) -> Option<String> {
        let names = |report: &Report| report.machines.keys().cloned().collect::<Vec<_>>().join(", ");
        let parts = |report: &Report| report.shards.first().map_or(1, |shard| shard.count()).to_string();
        let traits = [
            ("machines", names(self), names(other)),
            ("subject", self.subject.clone(), other.subject.clone()),
            ("seed", self.seed.to_string(), other.seed.to_string()),
            ("number of shards", parts(self), parts(other)),
        ];
        let (name, own, others) = traits.into_iter().find(|(_, own, others)| own != others)?;
        Some(format!("it holds a campaign with the {name} `{others}`, not `{own}`"))
    }

    /// Takes in another shard of the same campaign.
    pub(super) fn merge(&mut self, other: Report) -> Result<(), String> {
        self.conflict(&other).map_or(Ok(()), Err)?;
        if let Some(shard) = other.shards.iter().find(|shard| self.shards.contains(shard)) {
            return Err(format!("it holds shard {shard}, and so does another folder"));
        }
        self.shards.extend(other.shards);
        self.seconds = self.seconds.max(other.seconds);
        self.machines.values_mut().zip(other.machines.into_values()).for_each(|(own, others)| own.add(others));
        for (rule, finding) in other.findings {
            if self.lacks_finding(&rule, finding.case) {
                self.findings.insert(rule, finding);
            }
        }
        Ok(())
    }

    /// Whether this case would be the finding for a rule. The lowest number wins, whichever job or shard runs it.
    pub(super) fn lacks_finding(&self, rule: &str, case: u64) -> bool {
        self.findings.get(rule).is_none_or(|finding| case < finding.case)
    }
}
