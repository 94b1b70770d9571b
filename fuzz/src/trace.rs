//! What a trial does on the spec, and the trials that are parts of it.

use std::collections::BTreeMap;

use stackspec_conformance::{Checked, Trial};
use stackspec_spec::{End, Status};

/// How often a run uses each rule or scheme, by id.
pub(crate) type Usage = BTreeMap<String, u64>;

/// The id of the rule with this name.
pub(crate) fn rule_id<M: Checked>(name: &str) -> String {
    format!("{}/{name}", M::ID)
}

/// The rules that a run applies, whether they succeed or trap.
pub(crate) fn rules<M: Checked>(trial: &Trial<M>) -> Usage {
    let mut counts = BTreeMap::new();
    trial.walk(|interpreter, _| *counts.entry(interpreter.next_rule()).or_default() += 1);
    counts.into_iter().map(|(name, count)| (rule_id::<M>(name), count)).collect()
}

/// The id of the rule that halts a run, if one does.
pub(crate) fn halting_rule<M: Checked>(trial: &Trial<M>) -> Option<String> {
    let mut halting = None;
    trial.walk(|interpreter, outcome| {
        if outcome.as_ref().is_ok_and(|transition| transition.end == Some(End::Halted)) {
            halting = Some(rule_id::<M>(interpreter.next_rule()));
        }
    });
    halting
}

/// The same run with another step limit.
pub(crate) fn limited<M: Checked>(trial: &Trial<M>, max_steps: u64) -> Trial<M> {
    let mut limited = trial.clone();
    limited.max_steps = max_steps;
    limited
}

/// What is left of a run after some steps, unless it ends within them.
pub(crate) fn after<M: Checked>(trial: &Trial<M>, steps: u64) -> Option<Trial<M>> {
    let mut rest = limited(trial, steps);
    let run = rest.on_reference();
    (rest.state, rest.console.consumed, rest.max_steps) =
        (run.state, run.consumed, trial.max_steps.checked_sub(steps)?);
    (run.steps == steps && run.status == Status::StepLimit).then_some(rest)
}

/// How many steps a run tries, the one that traps included.
pub(crate) fn length<M: Checked>(trial: &Trial<M>) -> u64 {
    let run = trial.on_reference();
    run.steps + u64::from(run.status.trap().is_some())
}
