//! Generators for the CSC488 machine.

mod edit;
mod program;
mod raw;
mod state;

use stackspec_conformance::Trial;
use stackspec_spec::csc488::Instruction::{self, Br, Halt, Push, Pushmt};
use stackspec_spec::csc488::{Csc488, Word};

use self::raw::{Raw, signature};
use crate::raw::{PREPARED, Stack, ending, step_limit};
use crate::{Dice, Generated, Scope, SourceProgram, block};

impl Generated for Csc488 {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(|dice, _| block::program(dice, 1));

    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let form = raw::form(dice, scope);
        // Whatever a jump into an operand decodes may be cut off by the end of the code.
        let padding = vec![Halt; dice.pick(&[3, 3, 3, 0])];
        let mut raw = Raw { dice, scope, code_length: form.length() + length(&padding) };
        let instruction = raw.with_operands(form);
        let mut trial = raw.trial([instruction].into_iter().chain(padding), 1);
        if raw.dice.chance(PREPARED) {
            raw.prepare(&mut trial.state, signature(instruction).0);
        }
        if dice.chance(8) {
            trial.state.registers.pc = dice.within(1..=4);
        }
        trial
    }

    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        // The length is fixed first, so that addresses and targets can be drawn around it.
        let code_length = dice.within(4..=96);
        let end: &[_] = ending(dice, scope, &[Push(Word(0)), Br][..], &[&[Halt], &[Push(Word(4))]]);
        let (mut raw, mut code, mut stack) = (Raw { dice, scope, code_length }, Vec::new(), Stack::new());
        let mut room = code_length - length(end);
        while room > 0 {
            let instruction = raw.instruction();
            let (operands, result) = signature(instruction);
            let missing = stack.apply(operands, result, raw.dice);
            let mut piece: Vec<_> = missing.iter().flat_map(|&role| raw.push(role)).chain([instruction]).collect();
            if length(&piece) > room {
                piece = vec![Pushmt];
            }
            room -= length(&piece);
            code.extend(piece);
        }
        code.extend(end);
        let max_steps = step_limit(raw.dice, code_length / 2);
        raw.trial(code, max_steps)
    }

    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        program::program(dice, scope).unwrap_or_else(|| Self::sequence(dice, scope))
    }
}

/// The words that the code takes.
fn length(code: &[Instruction]) -> i64 {
    code.iter().map(Instruction::length).sum()
}
