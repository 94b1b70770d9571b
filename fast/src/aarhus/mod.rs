//! The Aarhus P-code machine.

mod calls;
mod step;
mod text;
mod translate;
mod translate_calls;

use stackspec_spec::aarhus::{self, Aarhus, DISPLAY, PRESENT, Program, Registers};
use stackspec_spec::{Bank, BankId, Choices, Console, State};

use crate::arithmetic::Integers;
use crate::store::Store;
use crate::vm::{self, Stepped, Threaded};

/// The entries of the display.
const LEVELS: usize = 16;

// The banks' numbers serve as those of the translator's stacks.
const RUST: usize = aarhus::RUST.0;
const ADST: usize = aarhus::ADST.0;
const EVST: usize = aarhus::EVST.0;

impl Threaded for Aarhus {
    type Processor<'p> = Processor<'p>;
}

pub struct Processor<'p> {
    program: &'p Program,
    registers: Registers,
    stacks: [Store; 3],
    display: [i64; LEVELS],
    /// By descriptor. Only single steps change it, and only from 0 to 1.
    present: Store,
    integers: Integers,
}

impl<'p> vm::Processor<'p, Aarhus> for Processor<'p> {
    fn load(program: &'p Program, choices: &Choices, state: &State<Aarhus>) -> Self {
        let store = |bank| Store::of(state.bank(bank), |_, word| word);
        Processor {
            program,
            registers: state.registers,
            stacks: [RUST, ADST, EVST].map(BankId).map(store),
            display: std::array::from_fn(|level| state.bank(DISPLAY).get(level as i64).unwrap_or(0)),
            present: store(PRESENT),
            integers: Integers::new(16, choices),
        }
    }

    #[inline]
    fn step(&mut self, console: &mut dyn Console) -> Stepped {
        let before = self.registers;
        self.execute(console).inspect_err(|_| self.registers = before)
    }

    fn state(&self) -> State<Aarhus> {
        let bank = |store: &Store| store.bank(0, |_, word| word);
        let [rust, adst, evst] = self.stacks.each_ref().map(bank);
        let mut display = Bank::new(0..LEVELS as i64, 0);
        (0..).zip(self.display).for_each(|(level, frame)| display.set(level, frame));
        State { registers: self.registers, banks: vec![rust, adst, evst, display, bank(&self.present)] }
    }
}
