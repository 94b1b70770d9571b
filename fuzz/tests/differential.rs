//! The VM equals the spec, and compiled code equals the evaluated source. `PROPTEST_CASES` scales every property.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use stackspec_conformance::catalogue::{rule_names, topic};
use stackspec_conformance::{Trial, Verdict};
use stackspec_fuzz::{Dice, Generated, Generator, Scope, SourceProgram, entropy};
use stackspec_reference::Interpreter;
use stackspec_spec::each_machine;

const ENTROPY: usize = 8192;

/// Checks a property on `share` times the configured number of cases. A failure shrinks by taking entropy away.
fn for_all(name: &str, share: f64, property: impl Fn(&mut Dice) -> Result<(), TestCaseError>) {
    let usual = Config::default();
    let cases = (f64::from(usual.cases) * share) as u32;
    let config = Config { cases, rng_seed: RngSeed::Fixed(1974), failure_persistence: None, ..usual };
    // Most lengths are capped to the full amount; the shorter ones are what a failure shrinks to.
    let bytes = (any::<u64>().no_shrink(), 0..8 * ENTROPY).prop_map(|(seed, length)| (seed, length.min(ENTROPY)));
    let result = TestRunner::new(config).run(&bytes, |(seed, length)| property(&mut Dice::new(&entropy(seed, length))));
    result.unwrap_or_else(|error| panic!("{name}: {error}"));
}

fn engines_agree<M: Generated>(trial: &Trial<M>) -> Result<u64, TestCaseError> {
    prop_assert_eq!(
        M::validate(&trial.program, &trial.choices, &trial.state),
        Ok(()),
        "the generator's state is illegal"
    );
    let (reference, fast) = (trial.on_reference(), trial.on_fast());
    prop_assert!(reference == fast, "{:#?}\n{:?}", reference.differences(&fast), M::instructions(&trial.program));
    prop_assert_eq!(
        M::validate(&trial.program, &trial.choices, &reference.state),
        Ok(()),
        "a rule left an illegal state"
    );
    if let (Some(trap), None) = (reference.status.trap(), trial.refusal) {
        let rule =
            format!("{}/{}", M::ID, Interpreter::new(&trial.program, &trial.choices, reference.state).next_rule());
        prop_assert!(
            topic(&rule).is_some_and(|rule| rule.entry.traps().contains(&trap)),
            "{rule} does not list {trap}"
        );
    }
    Ok(reference.steps)
}

fn single_steps<M: Generated>() {
    let succeeded = RefCell::new(BTreeSet::from(["step", "start"]));
    for_all(M::ID, 24.0, |dice| {
        let trial = Generator::SingleStep.trial::<M>(dice, &Scope::default());
        if engines_agree(&trial)? > 0 {
            succeeded.borrow_mut().insert(trial.interpreter().next_rule());
        }
        Ok(())
    });
    let missed: Vec<_> = rule_names::<M>().filter(|rule| !succeeded.borrow().contains(rule)).collect();
    assert!(missed.is_empty(), "no generated step of {} succeeds in {missed:?}", M::ID);
}

/// The mean number of steps that the trials take.
fn runs<M: Generated>(generator: Generator, share: f64) -> u64 {
    let (trials, steps) = (Cell::new(0), Cell::new(0));
    for_all(M::ID, share, |dice| {
        steps.set(steps.get() + engines_agree(&generator.trial::<M>(dice, &Scope::default()))?);
        trials.set(trials.get() + 1);
        Ok(())
    });
    steps.get() / trials.get()
}

fn source_programs<M: Generated>() {
    let (programs, inconclusive) = (Cell::new(0), Cell::new(0));
    for_all(M::ID, 0.6, |dice| {
        let program = SourceProgram::generate::<M>(dice, &Scope::default()).unwrap();
        programs.set(programs.get() + 1);
        match program.compare::<M>() {
            Ok(Verdict::Passed) => {}
            Ok(Verdict::Skipped(_)) => inconclusive.set(inconclusive.get() + 1),
            wrong => prop_assert!(false, "{wrong:#?}\n{}\n{:?}", program.text, program.choices),
        }
        Ok(())
    });
    println!("{}: {} of {} source programs are inconclusive", M::ID, inconclusive.get(), programs.get());
    assert!(inconclusive.get() * 10 < programs.get(), "too many on {}", M::ID);
}

#[test]
fn one_step_from_any_state_is_the_same_on_both_engines() {
    each_machine!(M => single_steps::<M>());
}

#[test]
fn any_instructions_run_the_same_on_both_engines() {
    let means = each_machine!(M => runs::<M>(Generator::Sequence, 8.0));
    assert!(means.iter().all(|&steps| steps >= 4), "sequences trap too early to test anything: {means:?}");
}

#[test]
fn well_formed_programs_run_long_and_the_same_on_both_engines() {
    let means = each_machine!(M => runs::<M>(Generator::Program, 0.8));
    assert!(means.iter().all(|&steps| steps >= 1000), "programs are too short: {means:?}");
}

#[test]
fn compiled_code_does_what_the_evaluator_does_on_both_engines() {
    each_machine!(M => source_programs::<M>());
}
