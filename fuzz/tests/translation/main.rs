//! Differential tests aimed at the VM's translator. `PROPTEST_CASES` scales the random ones, and `SEED` moves them.

mod grammar;
mod grown;
mod handlers;
mod loops;

use std::ops::Range;

use stackspec_conformance::{Checked, Run, Trial};
use stackspec_fast::Vm;
use stackspec_reference::{Setting, load};
use stackspec_spec::Status;
use stackspec_spec::pmachine::PMachine;

/// The seeds of a test that usually has so many.
fn seeds(usual: u64) -> Range<u64> {
    let variable = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().expect("a number"));
    let first = variable("SEED").unwrap_or(0);
    first..first + variable("PROPTEST_CASES").map_or(usual, |cases| (usual * cases).div_ceil(256))
}

/// A run with no step limit of a text in which `|` starts a new line.
fn trial<M: Checked>(text: &str, settings: &[Setting], input: &str) -> Trial<M> {
    let text = text.replace('|', "\n");
    let loaded = load::<M>(&text, None, settings).unwrap_or_else(|error| panic!("{error:?}\n{text}"));
    Trial::new(loaded.assembled.program, loaded.choices, input, u64::MAX)
}

/// Runs both engines in the same slices of steps, compares them after each, and gives the last status.
fn compare<M: Checked>(trial: &Trial<M>, slices: &[u64], about: &str) -> Status {
    let (mut reference, mut vm) = (trial.interpreter(), Vm::new(&trial.program, &trial.choices, &trial.state));
    let mut consoles = [trial.console.clone(), trial.console.clone()];
    for &slice in slices {
        let (status, steps) = reference.run(&mut consoles[0], Some(slice));
        let expected = Run::new(status, steps, consoles[0].clone(), reference.state.clone());
        let (status, steps) = vm.run(&mut consoles[1], Some(slice));
        let actual = Run::new(status, steps, consoles[1].clone(), vm.state());
        assert!(expected == actual, "{:#?}\n{:?} {slices:?}\n{about}", expected.differences(&actual), trial.choices);
        if (status, steps) != (Status::StepLimit, slice) {
            return status;
        }
    }
    Status::StepLimit
}

#[test]
fn a_long_run_needs_little_native_stack_and_keeps_count_after_being_translated_afresh() {
    let text = "ssp 5|mst 0|ldc i 27|cup 1 fib|out i|stp|fib:|ssp 6|sep 9|lod i 0 5|str i 0 0|lod i 0 5|ldc i 1|grt i|\
        fjp done|mst 1|lod i 0 5|dec i 1|cup 1 fib|mst 1|lod i 0 5|dec i 2|cup 1 fib|add i|str i 0 0|done:|retf";
    let trial = trial::<PMachine>(text, &[], "");
    let small = std::thread::Builder::new().stack_size(128 << 10);
    let fast = std::thread::scope(|scope| small.spawn_scoped(scope, || trial.on_fast()).unwrap().join().unwrap());
    // There are fib(28) calls of 9 steps that return at once, and one fewer of 19 steps that call on.
    assert_eq!((&fast.output[..], fast.steps), (&b"196418"[..], 6 + 317_811 * 9 + 317_810 * 19));
}
