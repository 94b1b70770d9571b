//! What checking a suite comes to.

mod json;
mod junit;

use std::cmp::Reverse;
use std::collections::HashMap;
use std::hash::Hash;
use std::path::Path;
use std::{fmt, io};

use rayon::prelude::*;

use crate::outside::replay::Kept;
use crate::{Case, Failure, Verdict};

/// Cases, each with its failure.
type Failures<'a> = Vec<(&'a Case, &'a Failure)>;

/// How many cases came to each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Those that passed.
    pub passed: usize,
    /// Those that failed, or passed, against expectation.
    pub failed: usize,
    /// Those that were not run.
    pub skipped: usize,
    /// Those that failed as expected.
    pub known: usize,
}

impl<'a> FromIterator<&'a Verdict> for Tally {
    fn from_iter<I: IntoIterator<Item = &'a Verdict>>(verdicts: I) -> Self {
        let mut tally = Tally::default();
        for verdict in verdicts {
            *match verdict {
                Verdict::Passed => &mut tally.passed,
                Verdict::Failed(_) | Verdict::Invalid(_) => &mut tally.failed,
                Verdict::Skipped(_) => &mut tally.skipped,
                Verdict::Expected(_) => &mut tally.known,
            } += 1;
        }
        tally
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} passed, {} failed, {} skipped", self.passed, self.failed, self.skipped)?;
        if self.known > 0 { write!(f, ", {} known to fail", self.known) } else { Ok(()) }
    }
}

/// The verdicts on some cases.
#[derive(Clone, Debug)]
pub struct Report<'a> {
    /// Each case with its verdict, in the suite's order.
    pub verdicts: Vec<(&'a Case, Verdict)>,
    /// The files of the failures, by the id of the case.
    kept: HashMap<&'a str, Kept>,
}

impl<'a> Report<'a> {
    /// Judges every case, on all cores.
    pub fn new(cases: &[&'a Case], judge: impl Fn(&Case) -> Verdict + Sync) -> Self {
        Report { verdicts: cases.par_iter().map(|&case| (case, judge(case))).collect(), kept: HashMap::new() }
    }

    /// How many cases came to each verdict.
    pub fn tally(&self) -> Tally {
        self.verdicts.iter().map(|(_, verdict)| verdict).collect()
    }

    /// The same for each rule, scheme, erratum or group of programs that the cases are filed under.
    pub fn tallies(&self) -> Vec<(&'a str, Tally)> {
        let tally = |verdicts: Vec<(_, &Verdict)>| verdicts.into_iter().map(|(_, verdict)| verdict).collect();
        self.by_rule().into_iter().map(|(rule, verdicts)| (rule, tally(verdicts))).collect()
    }

    /// The failures that were not expected, in the suite's order.
    pub fn failures(&self) -> impl Iterator<Item = (&'a Case, &Failure)> {
        self.verdicts.iter().filter_map(|(case, verdict)| match verdict {
            Verdict::Failed(failure) => Some((*case, failure)),
            _ => None,
        })
    }

    /// The same, to change.
    pub fn failures_mut(&mut self) -> Vec<&mut Failure> {
        let verdicts = self.verdicts.iter_mut().map(|(_, verdict)| verdict);
        verdicts
            .filter_map(|verdict| if let Verdict::Failed(failure) = verdict { Some(failure) } else { None })
            .collect()
    }

    /// The same, under the id of the rule at fault. The rule with the most comes first, and the unexplained last.
    pub fn faults(&self) -> Vec<(Option<String>, Failures<'_>)> {
        let mut faults =
            grouped(self.failures().map(|(case, failure)| (failure.rule_id(case.machine), (case, failure))));
        faults.sort_by_key(|(rule, failures)| (rule.is_none(), Reverse(failures.len())));
        faults
    }

    /// Each reason for skipping, with its cases. The commonest comes first.
    pub fn skips(&self) -> Vec<(&str, Vec<&'a Case>)> {
        let mut skips = grouped(self.verdicts.iter().filter_map(|(case, verdict)| match verdict {
            Verdict::Skipped(reason) => Some((reason.as_str(), *case)),
            _ => None,
        }));
        skips.sort_by_key(|(_, cases)| Reverse(cases.len()));
        skips
    }

    /// Writes the program and the input of each failure of an outside implementation under a folder.
    pub fn keep(&mut self, folder: &Path) -> io::Result<()> {
        let replays = self.failures().filter_map(|(case, failure)| Some((case, failure.replay.as_ref()?)));
        let kept = replays.map(|(case, replay)| Ok((&*case.id, replay.keep(&folder.join(&case.id))?)));
        self.kept = kept.collect::<io::Result<_>>()?;
        Ok(())
    }

    /// What [`Report::keep`] has written for a case.
    pub fn kept(&self, case: &Case) -> Option<&Kept> {
        self.kept.get(&*case.id)
    }

    fn by_rule(&self) -> Vec<(&'a str, Vec<(&'a Case, &Verdict)>)> {
        grouped(self.verdicts.iter().map(|(case, verdict)| (&*case.rule, (*case, verdict))))
    }
}

/// The items under their keys, which come in the order in which they first appear.
fn grouped<K: Eq + Hash, T>(items: impl IntoIterator<Item = (K, T)>) -> Vec<(K, Vec<T>)> {
    let mut groups = indexmap::IndexMap::<K, Vec<T>>::new();
    items.into_iter().for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups.into_iter().collect()
}
