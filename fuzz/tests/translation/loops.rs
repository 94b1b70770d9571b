//! Hot loops of any instructions, from any state.

use fastrand::Rng;
use stackspec_fuzz::{Dice, Generated, Generator, Scope, entropy};
use stackspec_spec::{Status, Trap, each_machine};

use crate::{compare, seeds};

const LOOPS: u64 = 256;

/// More than any sequence takes to go round once.
const HOT: u64 = 100;

fn loops<M: Generated>() {
    let (mut hot, mut overflowing) = (0, 0);
    for seed in seeds(LOOPS) {
        let trial = Generator::Loop.trial::<M>(&mut Dice::new(&entropy(seed, 8192)), &Scope::default());
        if trial.refusal.is_none() {
            let pause = Rng::with_seed(seed).u64(..=trial.max_steps);
            compare(&trial, &[pause, trial.max_steps - pause], &format!("{} with seed {seed}", M::ID));
        }
        let run = trial.on_fast();
        hot += usize::from(run.steps > HOT);
        overflowing += usize::from(run.status == Status::Trapped(Trap::StoreOverflow));
    }
    let all = seeds(LOOPS).count();
    println!("{}: of {all} loops, {hot} are hot and {overflowing} fill the store", M::ID);
    assert!(hot * 4 >= all && overflowing * 25 >= all, "too few on {}", M::ID);
}

#[test]
fn any_instructions_in_a_hot_loop_are_exact_until_the_store_is_full() {
    each_machine!(M => loops::<M>());
}
