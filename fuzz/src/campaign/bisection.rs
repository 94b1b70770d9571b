//! Finds the step, and so the rule, at which a run goes wrong.

use stackspec_conformance::{Failure, Trial, Verdict};

use crate::specimen::Specimen;
use crate::{Generated, Subject, trace};

/// A failing run, cut down to what is needed to show the failure.
pub(super) struct Located<M: Generated> {
    pub trial: Trial<M>,
    pub failure: Failure,
    /// The id of the rule at fault, if one step of it fails with no other step before it.
    pub culprit: Option<String>,
    /// How many runs of the subject this took.
    pub attempts: u64,
}

/// Bisects on the step limit, and then tries the last step alone, from the state that the spec had before it.
pub(super) fn locate<M: Generated>(
    subject: &Subject<M>,
    trial: Trial<M>,
    failure: Failure,
    patient: &dyn Fn() -> bool,
) -> Located<M> {
    let (mut good, mut bad) = (0, trace::length(&trial));
    if let Some(step) = failure.step {
        (good, bad) = (step.saturating_sub(1), step);
    }
    let mut located = Located { trial, failure, culprit: None, attempts: 0 };
    while bad - good > 1 {
        // Each attempt at a subject that hangs takes its whole time limit.
        if !patient() {
            return located;
        }
        let middle = good.midpoint(bad);
        let fails = located.attempt(subject, trace::limited(&located.trial, middle));
        *(if fails { &mut bad } else { &mut good }) = middle;
    }
    let last_step = trace::after(&located.trial, good).map(|rest| trace::limited(&rest, 1));
    if located.trial.max_steps == 1 || last_step.is_some_and(|step| located.attempt(subject, step)) {
        let rule = located.failure.rule.unwrap_or_else(|| located.trial.interpreter().next_rule());
        located.culprit = Some(trace::rule_id::<M>(rule));
    }
    located
}

impl<M: Generated> Located<M> {
    /// Keeps a trial if it fails.
    fn attempt(&mut self, subject: &Subject<M>, trial: Trial<M>) -> bool {
        self.attempts += 1;
        let Verdict::Failed(failure) = subject.judge(&Specimen::Code(trial.clone())).0 else { return false };
        (self.trial, self.failure) = (trial, failure);
        true
    }
}
