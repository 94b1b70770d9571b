//! The rules against the cases' own expectations and nothing else, so that mutation testing measures the suite alone.

use stackspec_conformance::{Case, Checked, Prepared, Suite};
use stackspec_spec::with_machine;

fn meets_expectation<M: Checked>(case: &Case) {
    let Prepared { trial, expected, .. } = Prepared::<M>::new(&case.text, None).unwrap();
    assert_eq!(expected.differences(&trial.on_reference()), [], "{}", case.id);
}

#[test]
fn the_rules_give_what_each_machine_code_case_expects() {
    let cases =
        Suite::built_in().cases().iter().filter(|case| case.text.code.is_some() && case.text.expect.error.is_none());
    // Single steps go first: under a broken rule a whole program may run for long.
    let (steps, programs): (Vec<_>, Vec<_>) = cases.partition(|case| case.text.steps.is_some());
    for case in steps.into_iter().chain(programs) {
        with_machine!(case.machine, M => meets_expectation::<M>(case)).unwrap();
    }
}
