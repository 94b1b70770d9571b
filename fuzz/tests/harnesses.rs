//! Any generated trial becomes a program that does what the trial does, or is skipped with a reason.

use stackspec_conformance::Trial;
use stackspec_conformance::internal::Staged;
use stackspec_fuzz::{Dice, Generated, Generator, Scope, entropy};
use stackspec_reference::{choices, load};
use stackspec_spec::each_machine;

const TRIALS: u64 = 90;

fn harnesses_end_as_their_trials<M: Generated>() {
    for dialect in M::DIALECTS {
        let (choices, mut scope) = (choices(dialect, &[]).unwrap(), Scope::default());
        scope.lacks = dialect.lacks.iter().map(|rule| rule.to_string()).collect();
        let mut staged = 0;
        for seed in 0..TRIALS {
            scope.choices = (seed % 2 == 0).then_some(choices);
            let generator = [Generator::SingleStep, Generator::Sequence, Generator::Program][seed as usize % 3];
            let trial = generator.trial::<M>(&mut Dice::new(&entropy(seed, 1024)), &scope);
            let Ok(Staged { text, input, .. }) = Staged::new(&trial, dialect, choices) else { continue };
            let program = load::<M>(&text, Some(dialect.name), &[]).unwrap().assembled.program;
            let mut harness = Trial::<M>::new(program, choices, input, u64::MAX);
            dialect.home.begin(&mut harness.state);
            assert_eq!(harness.on_fast().status.trap(), trial.on_reference().status.trap(), "{text}");
            staged += 1;
        }
        assert!(staged > 2, "{} in {}: {staged}", M::ID, dialect.name);
    }
}

#[test]
fn a_generated_trial_is_staged_or_skipped_in_every_dialect() {
    each_machine!(M => harnesses_end_as_their_trials::<M>());
}
