//! Well-formed programs: compiled PSPP, with the forms that no scheme emits put in between its commands.

use stackspec_conformance::Trial;
use stackspec_spec::mpp::Instruction::{self, *};
use stackspec_spec::mpp::Operand::{Cell, Value};
use stackspec_spec::mpp::Term::{Constant, Fp, R};
use stackspec_spec::mpp::{Mpp, Program};

use crate::{Dice, Editable, Scope, pspp};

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

/// A program, unless it needs an instruction that is out of scope.
pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Option<Trial<Mpp>> {
    let max_steps = scope.step_limit(dice);
    let (cramped, states_in_out) = (scope.choices.is_none() && dice.chance(10), dice.chance(70));
    let mut source = pspp::program(dice, scope);
    if cramped {
        source.choices.store_size = dice.within(8..=80);
    }
    let compiled = source.compile::<Mpp>().expect("a generated program compiles").program;
    let Program { code, in_out } = with_interludes(&compiled, dice, scope)?;
    let code = code.into_iter().map(|wanted| available(wanted, scope)).collect::<Option<_>>()?;
    let program = Program { code, in_out: in_out.filter(|_| states_in_out) };
    Some(Trial::new(program, source.choices, source.input, max_steps))
}

fn with_interludes(compiled: &Program, dice: &mut Dice, scope: &Scope) -> Option<Program> {
    let with_interlude = |&instruction: &Instruction| {
        // An assignment ends here, so nothing depends on R.
        let interlude = (matches!(instruction, Pop(_)) && dice.chance(12)).then(|| dice.pick(INTERLUDES));
        let interlude = interlude.filter(|code| code.iter().all(|instruction| scope.allows::<Mpp>(instruction)));
        [&[instruction], interlude.unwrap_or_default()].concat()
    };
    let parts: Vec<_> = compiled.code.iter().map(with_interlude).collect();
    Mpp::rewrite(compiled, &parts.iter().map(Vec::as_slice).collect::<Vec<_>>()).map(|(program, _)| program)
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
    [wanted].into_iter().chain(substitutes).find(|instruction| scope.allows::<Mpp>(instruction))
}
