//! Any state: the cells around the places that code is likely to touch, and registers that mostly point there.

use stackspec_conformance::Trial;
use stackspec_spec::mpp::{Instruction, Mpp, Program, STACK};

use super::raw::Raw;

/// How many cells are filled on each side of cell 0, of SP, and of the stack's ends.
pub(super) const FILLED: i64 = 8;

impl Raw<'_, '_> {
    /// A run of the code from any state.
    pub fn trial(&mut self, code: Vec<Instruction>, max_steps: u64) -> Trial<Mpp> {
        let (size, count) = (self.choices.store_size, self.dice.below(4));
        let input = if self.dice.chance(8) { self.dice.input() } else { self.dice.numbers(count) };
        let in_out = self.dice.chance(50).then_some(count as u32);
        let mut trial = Trial::<Mpp>::new(Program { code, in_out }, self.choices, input, max_steps);
        if trial.refusal.is_some() {
            return trial;
        }
        let sp = self.address().clamp(-size, size);
        let registers = &mut trial.state.registers;
        registers.sp = sp;
        registers.fp = if self.dice.chance(50) { sp + self.dice.within(0..=3) } else { self.value() };
        registers.r = self.value();
        for centre in [0, sp, -size, size] {
            for address in (centre - FILLED).max(-size)..(centre + FILLED).min(size) {
                trial.state.bank_mut(STACK).set(address, self.value());
            }
        }
        trial
    }
}
