//! One case, from its bytes to its result.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use stackspec_conformance::catalogue::{Kind, topics};
use stackspec_conformance::{Failure, Verdict};

use super::Tally;
use crate::blame::locate;
use crate::evidence::Evidence;
use crate::shrink::Shrinker;
use crate::source::language;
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
    pub result: Result,
    pub steps: u64,
    /// The names of the rules that completed a step.
    pub reached: BTreeSet<&'static str>,
    /// How many runs of the subject went into tracing a failure that turned out to be an old one.
    pub wasted: u64,
}

#[derive(Default)]
pub(super) enum Result {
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
        let rules = topics().iter().filter(|topic| topic.kind == Kind::Rule && topic.machine == M::ID);
        let mut unreached: BTreeSet<_> = rules.map(|rule| rule.entry.id.to_owned()).collect();
        for name in self.lacks().iter().chain(&["start", "step"]) {
            unreached.remove(&trace::rule_id::<M>(name));
        }
        Tally { rules: unreached.len(), unreached, ..Tally::default() }
    }

    fn try_case(&self, dice: &mut Dice, scope: &Scope, context: &dyn Context) -> Tried {
        let mut tried = Tried::default();
        let specimen = match panics::catch(|| self.draw(dice, scope)) {
            Ok(specimen) => specimen,
            Err(panic) => return Tried { result: unexplained::<M>(Evidence::without_case(panic)), ..tried },
        };
        let verdict;
        (verdict, tried.steps) = self.judge(&specimen);
        if matches!(verdict, Verdict::Passed | Verdict::Failed(_)) && context.has_unreached_rules() {
            tried.reached = panics::catch(|| reached(&specimen)).unwrap_or_default();
        }
        tried.result = match verdict {
            Verdict::Failed(failure) => {
                // Tracing runs the spec, which may be what panics.
                panics::catch(|| self.trace((specimen.clone(), failure.clone()), context, &mut tried.wasted))
                    .unwrap_or_else(|_| unexplained::<M>(Evidence::new(&specimen, failure)))
            }
            Verdict::Skipped(reason) | Verdict::Invalid(reason) => Result::Inconclusive(reason),
            _ => Result::Passed,
        };
        tried
    }
}

fn unexplained<M: Generated>(evidence: Evidence) -> Result {
    Result::Failed(trace::rule_id::<M>("programs"), Some(evidence.into()))
}

fn reached<M: Generated>(specimen: &Specimen<M>) -> BTreeSet<&'static str> {
    let mut reached = BTreeSet::new();
    if let Some(trial) = specimen.trial() {
        trace::walk(&trial, |interpreter, outcome| reached.extend(outcome.is_ok().then(|| interpreter.next_rule())));
    }
    reached
}

impl<M: Generated> Subject<M> {
    /// Finds the rule at fault, and shrinks the specimen if that is news.
    fn trace(&self, failed: (Specimen<M>, Failure), context: &dyn Context, wasted: &mut u64) -> Result {
        let (mut specimen, mut failure) = self.as_code(failed);
        let can_wait = |specimen: &Specimen<M>| {
            !context.can_spare_time()
                && specimen.usage().into_keys().chain([whole_programs(specimen)]).any(|rule| context.is_blamed(&rule))
        };
        let mut culprit = None;
        if let Specimen::Code(trial) = &specimen {
            let needs_processes = self.is_outside() && trial.max_steps > 1 && failure.step.is_none();
            if needs_processes && can_wait(&specimen) {
                return Result::SetAside;
            }
            let located = locate(self, trial.clone(), failure, &patience(context));
            (specimen, failure, culprit) = (Specimen::Code(located.trial), located.failure, located.culprit);
            *wasted = located.attempts;
        }
        match &culprit {
            Some(rule) if context.is_blamed(rule) => return Result::Failed(rule.clone(), None),
            None if can_wait(&specimen) => return Result::SetAside,
            _ => {}
        }

        let patient = patience(context);
        let used = culprit.as_deref().filter(|rule| specimen.usage().contains_key(*rule));
        let shrunk = Shrinker::run(self, (specimen, failure), used, &patient);
        let rule = culprit.clone().unwrap_or_else(|| likeliest(&shrunk, context));
        if context.is_blamed(&rule) {
            *wasted += shrunk.attempts;
            return Result::Failed(rule, None);
        }
        *wasted = 0;
        Result::Failed(rule, Some(Evidence::new(&shrunk.specimen, shrunk.failure).into()))
    }

    /// If a source program fails because a machine runs its code wrongly, the code is what matters.
    fn as_code(&self, failed: (Specimen<M>, Failure)) -> (Specimen<M>, Failure) {
        if let (Specimen::Source(source), false) = (&failed.0, self.is_compiler())
            && let Ok(code) = source.compile().map(Specimen::Code)
            && let Verdict::Failed(failure) = self.judge(&code).0
        {
            return (code, failure);
        }
        failed
    }
}

/// Tells whether there is still time for a search that starts now.
fn patience(context: &dyn Context) -> impl Fn() -> bool {
    let started = Instant::now();
    move || started.elapsed() < context.shrink_time() && !context.is_interrupted()
}

/// The rule or scheme to blame where no single step fails. One that is already blamed is preferred to a suspect that
/// is not clearly likelier, or one bug would be found under many names. If shrinking was cut short, no suspect is
/// clearly likelier, and no new one is named.
fn likeliest<M: Generated>(shrunk: &Shrinker<M>, context: &dyn Context) -> String {
    let suspects = shrunk.suspects();
    let first = suspects.first().filter(|_| shrunk.is_patient());
    let is_likely = |alibis: u64| first.is_none_or(|(_, fewest)| alibis <= 2 * fewest + 2);
    let old = suspects.iter().find(|(rule, alibis)| context.is_blamed(rule) && is_likely(*alibis));
    old.or(first).map_or_else(|| whole_programs(&shrunk.specimen), |(rule, _)| rule.clone())
}

/// The id under which a failure goes if no rule can be named.
fn whole_programs<M: Generated>(specimen: &Specimen<M>) -> String {
    format!("{}/programs", if matches!(specimen, Specimen::Source(_)) { language::<M>().id } else { M::ID })
}
