//! The CSC488 machine.

mod opcode;
mod step;
mod translate;

use stackspec_spec::csc488::{Csc488, DISPLAY, LEVELS, MEMORY, Program, Registers, UNSET, Word};
use stackspec_spec::{Bank, Choices, Console, State};

use crate::store::Store;
use crate::vm::{self, Stepped, Threaded};

/// The undefined word, as the handlers see it. The store holds a word's distance from it, so that a blank one is 0.
const UNDEFINED: i64 = i16::MIN as i64;

impl Threaded for Csc488 {
    type Processor<'p> = Processor<'p>;
}

pub struct Processor<'p> {
    /// The words below B. They are in `memory` too, and no instruction changes them.
    code: &'p [Word],
    registers: Registers,
    memory: Store,
    display: [i64; LEVELS as usize],
}

impl Processor<'_> {
    /// B: the end of the code, and the bottom of the stack.
    fn b(&self) -> i64 {
        self.code.len() as i64
    }

    fn code_at(&self, address: i64) -> Option<i64> {
        self.code.get(address as usize).map(|word| word.0.into())
    }
}

impl<'p> vm::Processor<'p, Csc488> for Processor<'p> {
    fn load(program: &'p Program, _: &Choices, state: &State<Csc488>) -> Self {
        Processor {
            code: program.words(),
            registers: state.registers,
            memory: Store::of(state.bank(MEMORY), |_, word| i64::from(word.0) - UNDEFINED),
            display: std::array::from_fn(|level| state.bank(DISPLAY).get(level as i64).unwrap_or(UNSET).0.into()),
        }
    }

    #[inline]
    fn step(&mut self, console: &mut dyn Console) -> Stepped {
        let before = self.registers;
        self.execute(console).inspect_err(|_| self.registers = before)
    }

    fn state(&self) -> State<Csc488> {
        let memory = self.memory.bank(Word::UNDEFINED, |_, distance| Word((distance + UNDEFINED) as i16));
        let mut display = Bank::new(0..LEVELS.into(), UNSET);
        (0..).zip(self.display).for_each(|(level, base)| display.set(level, Word(base as i16)));
        State { registers: self.registers, banks: vec![memory, display] }
    }
}
