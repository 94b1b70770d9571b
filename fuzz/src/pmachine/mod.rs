//! Generators for the P-machine.

mod edit;
mod expressions;
mod program;
mod raw;

use stackspec_conformance::Trial;
use stackspec_spec::pmachine::PMachine;

use crate::{Dice, Generated, Scope, SourceProgram, pascal};

impl Generated for PMachine {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(pascal::for_pmachine);

    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        raw::single_step(dice, scope)
    }

    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        raw::sequence(dice, scope)
    }

    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        program::program(dice, scope)
    }
}
