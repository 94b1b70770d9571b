//! Generators for the Aarhus machine.

mod draft;
mod edit;
mod expressions;
mod program;
mod raw;
mod state;
mod statements;

use stackspec_conformance::Trial;
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::aarhus::Instruction::{Exit, Jmpu, Noop, Stop};

use self::draft::Argument::To;
use self::draft::Line;
use self::raw::{Raw, labels, signature};
use crate::pascal::{self, Features};
use crate::raw::{PREPARED, Stack, ending, step_limit};
use crate::{Dice, Generated, Scope, SourceProgram};

impl Generated for Aarhus {
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = Some(|dice, scope| {
        pascal::program::<Self>(dice, scope, Features { sets: true, unlisted_parameters: true, ..Features::default() })
    });

    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let mut raw = Raw::new(dice, scope);
        let op = raw.instruction(0);
        // Whichever procedure turns out to be active starts with the instruction, and has its labels at the same places.
        let mut trial = raw.trial(|raw, index| {
            let own = op.map(|argument| if let To(label) = argument { To(labels(index)[label]) } else { argument });
            let stops = labels(index).into_iter().flat_map(|label| [Line::Label(label), Line::Op(Stop)]);
            [Line::Op(own)].into_iter().chain(stops).chain(raw.dice.chance(20).then_some(Line::Op(Noop))).collect()
        });
        trial.max_steps = 1;
        if trial.refusal.is_none() && dice.chance(PREPARED) {
            state::prepare(&mut trial.state, signature(op).0, dice);
        }
        if dice.chance(2) {
            trial.state.registers.ic = dice.within(1..=9);
        }
        trial
    }

    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        let mut trial = Raw::new(dice, scope).trial(|raw, index| {
            let (mut ops, mut stack) = (Vec::new(), Stack::new());
            for _ in 0..raw.dice.within(1..=96 / raw.levels.len() as i64) {
                let op = raw.instruction(index);
                let (operands, result) = signature(op);
                let pushes = stack.apply(operands, result, raw.dice).iter().map(|&role| raw.push(role));
                ops.extend(pushes.filter(|push| scope.has(push.mnemonic())).chain([op]));
            }
            ops.push(ending(raw.dice, scope, Jmpu(To(labels(index)[0])), &[Exit, Stop]));
            let mut code: Vec<_> = ops.into_iter().map(Line::Op).collect();
            for label in labels(index) {
                code.insert(raw.dice.below(code.len()), Line::Label(label));
            }
            code
        });
        trial.max_steps = step_limit(dice, 48);
        trial
    }

    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self> {
        program::program(dice, scope)
    }
}
