//! Generators for the Aarhus machine.

mod draft;
mod edit;
mod expressions;
mod history;
mod program;
mod raw;

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::Aarhus;

use crate::pascal::{self, Features};
use crate::{Dice, Generated, Scope, SourceProgram};

impl Generated for Aarhus {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(|dice, scope| {
        pascal::program::<Self>(
            dice,
            scope,
            Features { heap: false, sets: true, real_transfer: false, look_ahead: false },
        )
    });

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
