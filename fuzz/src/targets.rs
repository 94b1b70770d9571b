//! What the libFuzzer targets check. libFuzzer's bytes are the dice.

use stackspec_conformance::Verdict;

use crate::Generator::{Loop, Program, Sequence, SingleStep};
use crate::evidence::Evidence;
use crate::specimen::Recipe::{self, Mutant};
use crate::specimen::{Mix, Specimen};
use crate::subject::FOR_A_COMPILER;
use crate::{Dice, Generated, Scope, Subject};

/// Coverage, not these weights, decides where libFuzzer spends its time.
const MACHINE_CODE: Mix = &[
    (2, Recipe::Generated(SingleStep)),
    (2, Recipe::Generated(Sequence)),
    (1, Recipe::Generated(Program)),
    (1, Recipe::Generated(Loop)),
    (1, Mutant(Sequence)),
    (1, Mutant(Program)),
];

/// Panics if the VM differs from the spec on the code that the bytes determine.
pub fn assert_engines_agree<M: Generated>(bytes: &[u8]) {
    assert_passes::<M>(bytes, MACHINE_CODE);
}

/// Panics if compiled code differs from the evaluator on the source program that the bytes determine.
pub fn assert_schemes_agree<M: Generated>(bytes: &[u8]) {
    assert_passes::<M>(bytes, FOR_A_COMPILER);
}

fn assert_passes<M: Generated>(bytes: &[u8], mix: Mix) {
    let specimen = Specimen::<M>::draw(&mut Dice::new(bytes), mix, &Scope::default(), &[]);
    if let Verdict::Failed(failure) = Subject::Own.judge(&specimen).0 {
        let case = serde_yaml::to_string(&Evidence::new(&specimen, failure.clone()).case);
        panic!("a failure {failure}\n\n{}", case.unwrap_or_default());
    }
}
