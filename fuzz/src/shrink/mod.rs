//! Makes a failing specimen small, and learns on the way which rule or scheme it cannot fail without.

mod code;
mod outline;
mod source;
mod state;

use std::collections::BTreeMap;
use std::ops::Range;

use stackspec_conformance::{Failure, Verdict};

use crate::specimen::Specimen;
use crate::{Generated, Subject, trace};

/// The smallest failing specimen so far.
pub(crate) struct Shrinker<'a, M: Generated> {
    subject: &'a Subject<M>,
    /// Whether there is time for another attempt.
    patient: &'a dyn Fn() -> bool,
    /// The rule that must stay in use, so that shrinking does not slip from one bug to another.
    culprit: Option<&'a str>,
    /// For each rule or scheme, how many candidates used it and passed.
    alibis: BTreeMap<String, u64>,
    /// How many candidates the subject was given.
    pub attempts: u64,
    pub specimen: Specimen<M>,
    pub failure: Failure,
}

impl<'a, M: Generated> Shrinker<'a, M> {
    /// Shrinks until nothing more can go, or until it is no longer `patient`.
    pub fn run(
        subject: &'a Subject<M>,
        (specimen, failure): (Specimen<M>, Failure),
        culprit: Option<&'a str>,
        patient: &'a dyn Fn() -> bool,
    ) -> Self {
        let start = specimen.clone();
        let mut shrinker =
            Shrinker { subject, patient, culprit, alibis: BTreeMap::new(), attempts: 0, specimen, failure };
        match start {
            Specimen::Code(trial) => code::shrink(&mut shrinker, &trial),
            Specimen::Source(program) => source::shrink(&mut shrinker, program),
        }
        shrinker
    }

    /// What the smallest specimen uses, each with the number of candidates that used it and passed. The likeliest
    /// culprit comes first: the one with the fewest of those, and then the one that runs least.
    pub fn suspects(&self) -> Vec<(String, u64)> {
        let alibis = |id: &str| self.alibis.get(id).copied().unwrap_or(0);
        let mut usage: Vec<_> = self.specimen.usage().into_iter().collect();
        // The instruction that stops the machine is often needed only to make the result visible.
        if let (Specimen::Code(trial), 2..) = (&self.specimen, usage.len()) {
            let halting = trace::halting_rule(trial);
            usage.retain(|(id, _)| Some(id) != halting.as_ref());
        }
        usage.sort_by_key(|(id, uses)| (alibis(id), *uses));
        usage.into_iter().map(|(id, _)| (id.clone(), alibis(&id))).collect()
    }

    pub fn is_patient(&self) -> bool {
        (self.patient)()
    }

    /// Keeps a candidate if it fails.
    fn attempt(&mut self, candidate: Specimen<M>) -> bool {
        if self.culprit.is_some_and(|culprit| !candidate.usage().contains_key(culprit)) {
            return false;
        }
        self.attempts += 1;
        match self.subject.judge(&candidate).0 {
            Verdict::Failed(failure) => {
                (self.specimen, self.failure) = (candidate, failure);
                return true;
            }
            Verdict::Passed => candidate.usage().into_keys().for_each(|id| *self.alibis.entry(id).or_default() += 1),
            _ => {}
        }
        false
    }
}

/// Offers `remove` ever shorter ranges of a list of `length` items, each size from the back to the front, so that a
/// removal leaves the ranges that are still to come where they are. It tells how many items are left if it succeeds.
fn thin_out(mut length: usize, mut remove: impl FnMut(Range<usize>) -> Option<usize>) -> bool {
    let (before, mut size) = (length, length);
    while size > 0 {
        let mut end = length;
        while end > 0 {
            let range = end.saturating_sub(size)..end;
            // Short ranges are tried at every offset, since a pair that cancels out may lie anywhere.
            end = match remove(range.clone()) {
                Some(left) => {
                    length = left;
                    range.start.min(left)
                }
                None if size <= 3 => end - 1,
                None => range.start,
            };
        }
        size = if size > 3 { (size / 2).max(3) } else { size - 1 }.min(length);
    }
    length < before
}

/// Numbers to try in the place of this one, the simplest first.
fn smaller_numbers(number: u64) -> impl Iterator<Item = u64> {
    let half = (number / 2 > 2).then_some(number / 2);
    (0..number.min(3)).chain(half)
}
