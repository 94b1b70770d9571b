//! A report in the light of a list of known failures.

use std::collections::{HashMap, HashSet};

use super::Known;
use crate::report::Report;
use crate::{Case, Difference, Failure, FileError, Suite, Verdict};

#[doc(hidden)]
impl Known {
    /// Checks that every entry names a rule, or a case of `suite` or of the built-in one.
    pub fn validate(&self, suite: &Suite) -> Result<(), FileError> {
        self.require(suite, |id| suite.get(id).or_else(|| Suite::built_in().get(id)).is_some())
    }

    /// Marks the listed failures of a report on some of `suite` as expected, and fails what should not have passed.
    pub fn apply(&self, report: &mut Report, suite: &Suite) {
        let mut stale = self.stale(report, suite);
        for (case, verdict) in &mut report.verdicts {
            *verdict = match std::mem::replace(verdict, Verdict::Passed) {
                Verdict::Failed(failure) if self.entries_for(case, &failure).next().is_some() => {
                    Verdict::Expected(failure)
                }
                Verdict::Passed => match stale.take(&case.id).or_else(|| stale.take(&case.rule)) {
                    Some(entry) => Verdict::Failed(self.unexpected_pass(&entry)),
                    None => Verdict::Passed,
                },
                other => other,
            };
        }
    }

    /// Lists the failures of a report that are new, and drops the entries that have passed. The others stay.
    pub fn update(&mut self, report: &Report, suite: &Suite) {
        for entry in self.stale(report, suite) {
            self.entries.remove(&entry);
        }
        for (case, failure) in report.failures() {
            if self.entries_for(case, failure).next().is_none() {
                self.entries.insert(case.id.clone(), Some(failure.summary()));
            }
        }
    }

    fn entries_for(&self, case: &Case, failure: &Failure) -> impl Iterator<Item = String> {
        let ids = [case.id.clone(), case.rule.clone()].into_iter().chain(failure.rule_id(case.machine));
        ids.filter(|id| self.entries.contains_key(id))
    }

    /// The entries that have passed. That can be said of a rule only if all of its cases were tried.
    fn stale(&self, report: &Report, suite: &Suite) -> HashSet<String> {
        let mut untried = HashMap::<&str, usize>::new();
        suite.cases().iter().for_each(|case| *untried.entry(&case.rule).or_default() += 1);
        for (case, _) in &report.verdicts {
            untried.entry(&case.rule).and_modify(|count| *count -= 1);
        }
        let failed: HashSet<_> =
            report.failures().flat_map(|(case, failure)| self.entries_for(case, failure)).collect();
        let passed = report.verdicts.iter().filter(|(_, verdict)| *verdict == Verdict::Passed);
        let ids = passed.flat_map(|(case, _)| [&case.id, &case.rule]);
        ids.filter(|id| self.entries.contains_key(*id) && !failed.contains(*id))
            .filter(|id| untried.get(id.as_str()).is_none_or(|count| *count == 0))
            .cloned()
            .collect()
    }

    fn unexpected_pass(&self, entry: &str) -> Failure {
        let difference = Difference::new("verdict", "a known failure", "an unexpected pass");
        let mut failure = Failure::new("the list of known failures", vec![difference]);
        failure.notes.push(format!("remove `{entry}` from {}", self.file.path.display()));
        failure
    }
}
