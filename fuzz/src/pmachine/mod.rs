//! Generators for the P-machine.

mod edit;
mod expressions;
mod program;
mod raw;
mod types;

use stackspec_conformance::Trial;
use stackspec_spec::pmachine::PMachine;

use crate::{Dice, Generated, Scope, SourceProgram, pascal};

impl Generated for PMachine {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(pascal::for_pmachine);
    const OPTIONAL: &[(&str, &str)] = types::OPTIONAL;

    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        types::narrowed(raw::single_step(dice, scope), scope)
    }

    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        types::narrowed(raw::sequence(dice, scope), scope)
    }

    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        types::narrowed(program::program(dice, scope), scope)
    }
}
