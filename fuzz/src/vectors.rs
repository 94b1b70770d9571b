//! Random single steps, the same number for each rule.

use std::collections::HashMap;

use stackspec_conformance::Trial;
use stackspec_conformance::catalogue::rule_names;

use crate::{Dice, Generated, Scope, entropy};

/// How many bytes the dice of one step have.
const ENTROPY: usize = 1024;

/// After so many steps in a row that no rule needs, no rule is left that the generator reaches.
const PATIENCE: usize = 20_000;

/// `per_rule` steps for each rule of an instruction, and for the fetch, each with its number among those of its rule.
///
/// The seed determines them, and a larger `per_rule` only adds to them.
pub fn vectors<M: Generated>(seed: u64, per_rule: u64) -> impl Iterator<Item = (u64, Trial<M>)> {
    let mut seeds = fastrand::Rng::with_seed(seed);
    let mut counts = HashMap::new();
    let mut draw = move || {
        let trial = M::single_step(&mut Dice::new(&entropy(seeds.u64(..), ENTROPY)), &Scope::default());
        let count = counts.entry(trial.interpreter().next_rule()).or_insert(0);
        (*count < per_rule && trial.refusal.is_none()).then(|| {
            *count += 1;
            (*count, trial)
        })
    };
    let rules = rule_names::<M>().filter(|&rule| rule != "start").count();
    let wanted = rules.saturating_mul(per_rule.try_into().unwrap_or(usize::MAX));
    std::iter::from_fn(move || (0..PATIENCE).find_map(|_| draw())).take(wanted)
}
