//! Generators for the CSC488 machine.

mod edit;
mod program;
mod raw;

use stackspec_conformance::Trial;
use stackspec_spec::csc488::Csc488;

use crate::{Dice, Generated, Scope, SourceProgram, block};

impl Generated for Csc488 {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(|dice, _| block::program(dice, 1));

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
