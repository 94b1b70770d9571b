//! Hands out cases, and counts each exactly once.

use std::time::Instant;

use super::case::{Conclusion, Tried};
use super::{Folder, FolderError, Limit, Plan, Record, Report, Tally};

/// The state of a running campaign. Its size does not depend on how many cases have run.
pub(super) struct Ledger<'a> {
    plan: &'a Plan,
    folder: Folder,
    record: Record,
    /// The cases that an earlier run left unfinished.
    backlog: Vec<u64>,
    started: Instant,
    earlier_seconds: f64,
    /// The runs of the subject that this process has spent on new cases, and on tracing old bugs again.
    useful_runs: u64,
    wasted_runs: u64,
    /// The first error in writing the folder, which ends the campaign.
    error: Option<FolderError>,
}

impl<'a> Ledger<'a> {
    pub fn new(plan: &'a Plan, folder: Folder, record: Record) -> Self {
        let (backlog, earlier_seconds) = (record.unfinished.iter().rev().copied().collect(), record.report.seconds);
        let started = Instant::now();
        Ledger { plan, folder, record, backlog, started, earlier_seconds, useful_runs: 0, wasted_runs: 0, error: None }
    }

    /// The index of a case to run, unless the campaign is over.
    pub fn claim(&mut self) -> Option<u64> {
        let index = self.backlog.last().copied().unwrap_or(self.record.started);
        let due = match self.plan.limit {
            Limit::Cases(cases) => self.plan.shard.case(index) < cases,
            Limit::Time(time) => !self.backlog.is_empty() || self.seconds() < time.as_secs_f64(),
            Limit::Steps(steps) => self.record.report.machines.values().any(|tally| tally.steps < steps),
        };
        if !due || self.error.is_some() {
            return None;
        }
        if self.backlog.pop().is_none() {
            self.record.started += 1;
            self.record.unfinished.insert(index);
        }
        Some(index)
    }

    pub fn enter(&mut self, index: u64, machine: &str, Tried { conclusion, steps, reached, wasted }: Tried) {
        let (number, mut found) = (self.plan.shard.case(index), false);
        match conclusion {
            Conclusion::Passed => {}
            Conclusion::Inconclusive(reason) => self.tally(machine).add_inconclusive(reason, 1),
            Conclusion::SetAside => self.tally(machine).set_aside += 1,
            Conclusion::Failed(rule, evidence) => {
                if let Some(evidence) = evidence.filter(|_| self.wants(&rule, number)) {
                    match self.folder.keep(&rule, self.plan.seed, number, *evidence) {
                        Ok(finding) => self.record.report.findings.insert(rule.clone(), finding),
                        Err(error) => return self.fail(error),
                    };
                    found = true;
                }
                *self.tally(machine).failures.entry(rule).or_default() += 1;
            }
        }
        let tally = self.tally(machine);
        tally.cases += 1;
        tally.steps += steps;
        for name in reached {
            tally.unreached.remove(&format!("{machine}/{name}"));
        }
        self.record.unfinished.remove(&index);
        self.useful_runs += 1;
        self.wasted_runs += wasted;
        if found {
            self.save();
        }
    }

    /// Whether this case would be a finding, if the rule were at fault.
    pub fn wants(&self, rule: &str, case: u64) -> bool {
        !self.plan.known.covers(rule) && self.record.report.lacks_finding(rule, case)
    }

    /// Tracing old bugs again may take one run of the subject for every four cases.
    pub fn can_spare_time(&self) -> bool {
        4 * self.wasted_runs < self.useful_runs
    }

    pub fn tally(&mut self, machine: &str) -> &mut Tally {
        self.record.report.machines.get_mut(machine).expect("each subject has a tally")
    }

    /// The report so far. A rule may have become known since its finding was saved.
    pub fn report(&self) -> Report {
        let mut report = Report { seconds: self.seconds(), ..self.record.report.clone() };
        report.silence(&self.plan.known);
        report
    }

    pub fn save(&mut self) {
        self.record.report.seconds = self.seconds();
        if let Err(error) = self.folder.save(&self.record) {
            self.fail(error);
        }
    }

    pub fn close(mut self) -> Result<Report, FolderError> {
        self.save();
        let report = self.report();
        self.error.map_or(Ok(report), Err)
    }

    fn fail(&mut self, error: FolderError) {
        self.error.get_or_insert(error);
    }

    fn seconds(&self) -> f64 {
        self.earlier_seconds + self.started.elapsed().as_secs_f64()
    }
}
