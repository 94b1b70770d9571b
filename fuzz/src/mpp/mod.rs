//! Generators for MPP.

mod edit;
mod program;
mod raw;
mod state;

use stackspec_conformance::Trial;
use stackspec_spec::mpp::Instruction::{self, Jmp, Lit, Ret};
use stackspec_spec::mpp::Mpp;

use self::raw::Raw;
use crate::raw::{ending, step_limit};
use crate::{Dice, Generated, Scope, SourceProgram, pspp};

/// Address 0 holds no instruction, and a jump to it halts the machine.
const HALT: Instruction = Jmp(0);

impl Generated for Mpp {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(pspp::program);

    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let mut raw = Raw::new(dice, scope, 4);
        let instruction = raw.instruction();
        let mut trial = raw.trial(vec![instruction, HALT, HALT, HALT], 1);
        if dice.chance(2) {
            trial.state.registers.ic = dice.pick(&[0, 4, 5, 6]);
        }
        trial
    }

    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let length = dice.within(2..=48);
        let mut raw = Raw::new(dice, scope, length);
        let mut code: Vec<_> = (1..length).map(|_| raw.instruction()).collect();
        code.push(ending(raw.dice, scope, Jmp(1), &[HALT, Ret(0), Lit(0)]));
        let max_steps = step_limit(raw.dice, length);
        raw.trial(code, max_steps)
    }

    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        // Without frames or calls, an implementation can run no compiled code.
        program::program(dice, scope).unwrap_or_else(|| Self::sequence(dice, scope))
    }
}
