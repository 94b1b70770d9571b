//! Generators for the P-machine.

mod edit;
mod expressions;
mod optional;
mod program;
mod raw;
mod state;
mod statements;

use stackspec_conformance::Trial;
use stackspec_spec::pmachine::Instruction::{Retp, Stp, Ujp};
use stackspec_spec::pmachine::PMachine;

use self::optional::narrowed;
use self::raw::Raw;
use crate::pascal::{self, Features};
use crate::raw::{PREPARED, Stack, ending, step_limit};
use crate::{Dice, Generated, Scope, SourceProgram};

impl Generated for PMachine {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(source);
    const OPTIONAL: &[(&str, &str)] = optional::OPTIONAL;

    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let mut raw = Raw::new(dice, scope, 4);
        let (instruction, operands) = raw.instruction();
        let mut trial = raw.trial(vec![instruction, Stp, Stp, Stp], 1);
        if raw.dice.chance(PREPARED) {
            raw.prepare(&mut trial.state, instruction, &operands);
        }
        if dice.chance(2) {
            trial.state.registers.pc = dice.within(3..=5);
        }
        narrowed(trial, scope)
    }

    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let length = dice.within(2..=48);
        let (mut raw, mut code, mut stack) = (Raw::new(dice, scope, length), Vec::new(), Stack::new());
        while (code.len() as i64) < length {
            let (instruction, operands) = raw.instruction();
            let missing = stack.apply(&operands, raw::result(instruction, &operands), raw.dice);
            code.extend(missing.iter().map(|&t| raw.push(t)).chain([instruction]));
        }
        code.push(ending(raw.dice, scope, Ujp(0), &[Stp, Retp]));
        let max_steps = step_limit(raw.dice, length);
        narrowed(raw.trial(code, max_steps), scope)
    }

    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        narrowed(program::program(dice, scope), scope)
    }
}

fn source(dice: &mut Dice, scope: &Scope) -> SourceProgram {
    let features = Features { heap: true, real_transfer: true, look_ahead: scope.has("get"), ..Features::default() };
    let unchecked = scope.choices.is_none() && dice.chance(15);
    let mut program = pascal::program::<PMachine>(dice, scope, features);
    program.choices.index_checks &= !unchecked;
    program
}
