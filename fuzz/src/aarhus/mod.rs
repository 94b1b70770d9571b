//! Generators for the Aarhus machine.

mod draft;
mod expressions;
mod history;
mod program;
mod raw;

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::Aarhus;

use crate::{Dice, Generated, Scope};

impl Generated for Aarhus {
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
