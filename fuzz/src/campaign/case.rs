//! One case, from its bytes to its result.

use std::collections::BTreeSet;
use std::time::Duration;

use stackspec_conformance::Verdict;
use stackspec_conformance::catalogue::rule_names;

use super::Tally;
use crate::evidence::Evidence;
use crate::specimen::Specimen;
use crate::{Dice, Generated, Scope, Subject, panics, trace};

/// What a case needs to know of its campaign.
pub(super) trait Context {
    /// Whether a rule is known to be at fault, or an earlier case has shown it.
    fn is_blamed(&self, rule: &str) -> bool;
    /// Whether there is time to trace a failure that is likely to be an old one.
    fn can_spare_time(&self) -> bool;
    fn has_unreached_rules(&self) -> bool;
    fn is_interrupted(&self) -> bool;
    fn shrink_time(&self) -> Duration;
}

/// What a case comes to.
#[derive(Default)]
pub(super) struct Tried {
    pub conclusion: Conclusion,
    pub steps: u64,
    /// The names of the rules that completed a step.
    pub reached: BTreeSet<&'static str>,
    /// How many runs of the subject went into tracing a failure that turned out to be an old one.
    pub wasted: u64,
}

#[derive(Default)]
pub(super) enum Conclusion {
    #[default]
    Passed,
    Inconclusive(String),
    /// It failed, and uses a rule that is already blamed.
    SetAside,
    /// It failed by the fault of this rule. There is evidence unless the rule is already blamed.
    Failed(String, Option<Box<Evidence>>),
}

/// A [`Subject`] of any machine.
pub(super) trait AnySubject: Sync {
    fn machine(&self) -> &'static str;
    fn empty_tally(&self) -> Tally;
    fn try_case(&self, dice: &mut Dice, scope: &Scope, context: &dyn Context) -> Tried;
}

impl<M: Generated> AnySubject for Subject<M> {
    fn machine(&self) -> &'static str {
        M::ID
    }

    fn empty_tally(&self) -> Tally {
        let has = |name: &&str| !self.lacks().contains(name) && !["start", "step"].contains(name);
        let unreached: BTreeSet<_> = rule_names::<M>().filter(has).map(trace::rule_id::<M>).collect();
        Tally { rules: unreached.len(), unreached, ..Tally::default() }
    }

    fn try_case(&self, dice: &mut Dice, scope: &Scope, context: &dyn Context) -> Tried {
        let mut tried = Tried::default();
        let specimen = match panics::catch(|| self.draw(dice, scope)) {
            Ok(specimen) => specimen,
            Err(panic) => return Tried { conclusion: unexplained::<M>(Evidence::without_case(panic)), ..tried },
        };
        let verdict;
        (verdict, tried.steps) = self.judge(&specimen);
        if matches!(verdict, Verdict::Passed | Verdict::Failed(_)) && context.has_unreached_rules() {
            tried.reached = panics::catch(|| reached(&specimen)).unwrap_or_default();
        }
        tried.conclusion = match verdict {
            Verdict::Failed(failure) => {
                // Tracing runs the spec, which may be what panics.
                panics::catch(|| self.trace((specimen.clone(), failure.clone()), context, &mut tried.wasted))
                    .unwrap_or_else(|_| unexplained::<M>(Evidence::new(&specimen, failure)))
            }
            Verdict::Skipped(reason) | Verdict::Invalid(reason) => Conclusion::Inconclusive(reason),
            _ => Conclusion::Passed,
        };
        tried
    }
}

fn unexplained<M: Generated>(evidence: Evidence) -> Conclusion {
    Conclusion::Failed(trace::rule_id::<M>("programs"), Some(evidence.into()))
}

fn reached<M: Generated>(specimen: &Specimen<M>) -> BTreeSet<&'static str> {
    let mut reached = BTreeSet::new();
    if let Some(trial) = specimen.trial() {
        trial.walk(|interpreter, outcome| reached.extend(outcome.is_ok().then(|| interpreter.next_rule())));
    }
    reached
}
