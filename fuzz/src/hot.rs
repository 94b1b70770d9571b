//! Hot loops of any instructions.
//!
//! The VM translates what runs often, but nearly every random sequence traps before it has gone round once. So the spec
//! runs it, and whatever ends the run early is dropped. What is left goes round until a number overflows, the store
//! fills up, a pointer strays or the steps run out.

use std::collections::BTreeMap;

use stackspec_conformance::Trial;
use stackspec_spec::Site;

use crate::sketch::Sketch;
use crate::{Dice, Editable, Generated, Scope, trace};

/// An instruction may end the run once it has been completed so often.
const ROUNDS: u32 = 3;

/// Enough steps for the longest sequence to go round that often.
const TRIAL_STEPS: u64 = 300;

const MOST_STEPS: i64 = 2000;

pub(crate) fn hot_loop<M: Generated>(dice: &mut Dice, scope: &Scope) -> Trial<M> {
    let max_steps = if dice.chance(30) { dice.within(0..=MOST_STEPS) } else { MOST_STEPS };
    let mut trial = trace::limited(&M::sequence(dice, &Scope { long: true, ..scope.clone() }), TRIAL_STEPS);
    let mut sketch = Sketch::of(&trial);
    while let Some(culprit) = early_end(&trial)
        && let Some(shorter) = sketch.without(|number| number == culprit)
        && let Some(shorter_trial) = shorter.trial()
    {
        (sketch, trial) = (shorter, shorter_trial);
    }
    trial.max_steps = max_steps as u64;
    trial
}

/// The number of the instruction that traps or halts before it is hot, if one does.
fn early_end<M: Editable>(trial: &Trial<M>) -> Option<usize> {
    let (mut completed, mut last) = (BTreeMap::<Site, u32>::new(), None);
    trial.walk(|interpreter, outcome| {
        let site = M::site(&interpreter.state.registers);
        match outcome {
            Ok(transition) if transition.end.is_none() => *completed.entry(site).or_default() += 1,
            _ => last = Some(site),
        }
    });
    let last = last.filter(|site| completed.get(site).is_none_or(|&rounds| rounds < ROUNDS))?;
    M::instructions(&trial.program).iter().position(|&(site, _)| site == last)
}
