//! Any state: a stack that is nearly empty or nearly full, and a display that mostly points into it.

use stackspec_conformance::Trial;
use stackspec_spec::csc488::{Csc488, DISPLAY, Instruction, LEVELS, MEMORY, MLP, Program, UNSET, Word};
use stackspec_spec::{Machine, State};

use super::raw::{Raw, Role};
use crate::raw::input;

/// How many words above the code, and below the top of the stack, are filled.
pub(super) const FILLED: i64 = 16;

impl Raw<'_, '_> {
    /// A run of the code from any state.
    pub fn trial(&mut self, code: impl IntoIterator<Item = Instruction>, max_steps: u64) -> Trial<Csc488> {
        let program = Program::new(code).expect("the code is short");
        let mut trial = Trial::<Csc488>::new(program, Csc488::CHOICES, input(self.dice, self.scope), max_steps);
        let (base, registers) = (self.code_length, &mut trial.state.registers);
        let msp = match self.dice.below(8) {
            4 | 5 if self.scope.long => MLP - self.dice.within(7..=150),
            6 => base + self.dice.within(0..=2),
            7 => MLP - self.dice.within(1..=6),
            _ => base + self.dice.within(3..=FILLED),
        };
        registers.msp = msp;
        if self.scope.has("ilimit") && self.dice.chance(15) {
            registers.ilimit = self.dice.within(1..=max_steps.clamp(2, 40) as i64);
        }
        registers.trace = (self.scope.has("tron") && self.dice.chance(20)).into();
        for address in (base..base + FILLED).chain((msp - FILLED).max(base + FILLED)..(msp + 2).min(MLP + 1)) {
            trial.state.bank_mut(MEMORY).set(address, self.anything());
        }
        for level in 0..LEVELS.into() {
            trial.state.bank_mut(DISPLAY).set(level, self.display_entry());
        }
        trial
    }

    fn display_entry(&mut self) -> Word {
        let frame = match self.dice.chance(10) {
            true => MLP - self.dice.within(0..=2),
            false => self.code_length + self.dice.within(0..=6),
        };
        if self.dice.chance(8) { UNSET } else { Word(frame as i16) }
    }

    /// Makes the top words of the stack suit these roles.
    pub fn prepare(&mut self, state: &mut State<Csc488>, operands: &[Role]) {
        for (address, &role) in (self.code_length..state.registers.msp).rev().zip(operands.iter().rev()) {
            state.bank_mut(MEMORY).set(address, self.word(role));
        }
    }
}
