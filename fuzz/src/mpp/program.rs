//! Well-formed programs: compiled PSPP, with the forms that no scheme emits put in between its commands.

use stackspec_conformance::Trial;
use stackspec_spec::Machine;
use stackspec_spec::mpp::Instruction::{self, *};
use stackspec_spec::mpp::Operand::{Cell, Value};
use stackspec_spec::mpp::Term::{Constant, Fp, R};
use stackspec_spec::mpp::{Mpp, Program};

use super::raw;
use crate::{Dice, Scope, pspp};

/// Code that leaves SP and the frames alone. It writes to the in/out cells -2 to -5, and never to the fuel in cell -1.
const INTERLUDES: &[&[Instruction]] = &[
    &[Push(Cell(Fp(0))), Pop(Constant(-3))],
    &[LoadR(Cell(Constant(-4))), Push(Value(R(2))), Pop(Constant(-4))],
    &[LoadR(Value(Constant(-3))), Push(Cell(R(1))), Pop(R(-2))],
    &[LoadR(Value(Fp(-1))), LoadR(Value(R(2))), Push(Cell(R(0))), Pop(Constant(-5))],
    &[Push(Cell(Constant(-2))), Push(Cell(Constant(-3))), Or, Pop(Constant(-4))],
    // A cell above the top still holds what an earlier command left there.
    &[SubSp(1), Pop(Constant(-5))],
];

pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Trial<Mpp> {
    let max_steps = scope.step_limit(dice);
    let (cramped, states_in_out) = (scope.choices.is_none() && dice.chance(10), dice.chance(70));
    let mut source = pspp::program(dice, scope);
    if cramped {
        source.choices.store_size = dice.within(8..=80);
    }
    let Program { code, in_out } = source.compile::<Mpp>().expect("a generated program compiles").program;
    let Some(code) = with_interludes(code, dice, scope).into_iter().map(|wanted| available(wanted, scope)).collect()
    else {
        // Without frames or calls, an implementation can run no such program.
        return raw::sequence(dice, scope);
    };
    let program = Program { code, in_out: in_out.filter(|_| states_in_out) };
    Trial::new(program, source.choices, source.input, max_steps)
}

fn with_interludes(compiled: Vec<Instruction>, dice: &mut Dice, scope: &Scope) -> Vec<Instruction> {
    let (mut code, mut moved_to) = (Vec::new(), vec![0]);
    for instruction in compiled {
        code.push(instruction);
        moved_to.push(code.len() as u32);
        // An assignment ends here, so nothing depends on R.
        if matches!(instruction, Pop(_)) && dice.chance(12) {
            let interlude = dice.pick(INTERLUDES);
            if interlude.iter().all(|instruction| scope.has(Mpp::rule(instruction))) {
                code.extend(interlude);
            }
        }
    }
    code.iter_mut().filter_map(Instruction::target_mut).for_each(|target| *target = moved_to[*target as usize]);
    code
}

/// The instruction, or if the implementation lacks it, one that moves SP in the same way.
fn available(wanted: Instruction, scope: &Scope) -> Option<Instruction> {
    let substitutes = match wanted {
        Add | Sub | Mult | Div | Or => vec![Sub, Add],
        And | Less | Eq => vec![Mult, Less],
        Not => vec![SubSp(0)],
        Lit(z) | Push(Value(Constant(z))) => vec![Lit(z), Push(Value(Constant(z)))],
        _ => Vec::new(),
    };
    [wanted].into_iter().chain(substitutes).find(|instruction| scope.has(Mpp::rule(instruction)))
}
