//! Generators for MPP.

mod edit;
mod program;
mod raw;

use stackspec_conformance::Trial;
use stackspec_spec::mpp::Mpp;

use crate::{Dice, Generated, Scope, SourceProgram};

impl Generated for Mpp {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(crate::pspp::program);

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
