//! From a failing specimen to the rule at fault, and to its smallest form if that rule is not blamed yet.

use std::time::Instant;

use stackspec_conformance::{Failure, Verdict};

use super::bisection::locate;
use super::case::{Conclusion, Context};
use crate::evidence::Evidence;
use crate::shrink::Shrinker;
use crate::source::language;
use crate::specimen::Specimen;
use crate::{Generated, Subject};

impl<M: Generated> Subject<M> {
    /// Finds the rule at fault, and shrinks the specimen if that is news. If it is not, `wasted` is the number of runs
    /// that this took.
    pub(super) fn trace(&self, failed: (Specimen<M>, Failure), context: &dyn Context, wasted: &mut u64) -> Conclusion {
        let (mut specimen, mut failure) = self.as_code(failed);
        let can_wait = |specimen: &Specimen<M>| {
            !context.can_spare_time()
                && specimen.usage().into_keys().chain([whole_programs(specimen)]).any(|rule| context.is_blamed(&rule))
        };
        let mut culprit = None;
        if let Specimen::Code(trial) = &specimen {
            let needs_processes = self.is_outside() && trial.max_steps > 1 && failure.step.is_none();
            if needs_processes && can_wait(&specimen) {
                return Conclusion::SetAside;
            }
            let located = locate(self, trial.clone(), failure, &patience(context));
            (specimen, failure, culprit) = (Specimen::Code(located.trial), located.failure, located.culprit);
            *wasted = located.attempts;
        }
        match &culprit {
            Some(rule) if context.is_blamed(rule) => return Conclusion::Failed(rule.clone(), None),
            None if can_wait(&specimen) => return Conclusion::SetAside,
            _ => {}
        }

        let patient = patience(context);
        let used = culprit.as_deref().filter(|rule| specimen.usage().contains_key(*rule));
        let shrunk = Shrinker::run(self, (specimen, failure), used, &patient);
        let rule = culprit.clone().unwrap_or_else(|| likeliest(&shrunk, context));
        if context.is_blamed(&rule) {
            *wasted += shrunk.attempts;
            return Conclusion::Failed(rule, None);
        }
        *wasted = 0;
        Conclusion::Failed(rule, Some(Evidence::new(&shrunk.specimen, shrunk.failure).into()))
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
