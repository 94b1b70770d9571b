//! Any state: a stack and a heap of a few cells, with registers that mostly fit them.

use stackspec_conformance::Trial;
use stackspec_spec::State;
use stackspec_spec::pmachine::Instruction::{self, Movd};
use stackspec_spec::pmachine::{PMachine, Registers, STORE, Type, Value};

use super::raw::{A, I, Raw};
use crate::raw::input;

/// How many cells are filled at the bottom of the store, and at its top.
pub(super) const FILLED: i64 = 24;
const HEAP: i64 = 8;

impl Raw<'_, '_> {
    /// A run of the program from any state.
    pub fn trial(&mut self, program: Vec<Instruction>, max_steps: u64) -> Trial<PMachine> {
        let mut trial = Trial::<PMachine>::new(program, self.choices, input(self.dice, self.scope), max_steps);
        let (size, registers) = (self.choices.store_size, self.registers());
        trial.state.registers = registers;
        for address in (0..size.min(FILLED)).chain((size - HEAP).max(FILLED)..size) {
            let is_link = (1..=4).contains(&(address - registers.mp)) && self.dice.chance(80);
            let t = if is_link { A } else { self.any_type() };
            let value = if self.dice.chance(6) { Value::Undefined } else { self.value(t) };
            trial.state.bank_mut(STORE).set(address, value);
        }
        trial
    }

    fn registers(&mut self) -> Registers {
        let size = self.choices.store_size;
        let sp = match self.dice.below(8) {
            0 => self.dice.within(-1..=2),
            1 => size - 1 - self.dice.within(0..=5),
            _ => self.dice.within(4..=FILLED - 4),
        };
        let sp = sp.clamp(-1, size - 1);
        let mp = self.stray_address().unwrap_or_else(|| self.dice.within(0..=sp.clamp(0, 9)));
        let ep = self.stray_address().unwrap_or_else(|| sp + self.dice.within(0..=6));
        let np = self.stray_address().unwrap_or_else(|| size - self.dice.within(0..=HEAP)).min(size);
        Registers { pc: 0, sp, mp, ep, np }
    }

    fn stray_address(&mut self) -> Option<i64> {
        self.dice.chance(10).then(|| self.address().into())
    }

    /// Puts values of the right types where the instruction will look for them.
    pub fn prepare(&mut self, state: &mut State<PMachine>, instruction: Instruction, operands: &[Type]) {
        let registers = state.registers;
        let (start, types) = match instruction {
            Movd(q) => (registers.mp + i64::from(q), &[A, I, I][..]),
            _ => (registers.sp + 1 - operands.len() as i64, operands),
        };
        let addresses = state.bank(STORE).addresses();
        for (address, &t) in (start..).zip(types).filter(|(address, _)| addresses.contains(address)) {
            state.bank_mut(STORE).set(address, self.value(t));
        }
    }
}
