//! The Aarhus P-code machine.

mod calls;
mod step;
mod text;

use stackspec_spec::aarhus::{ADST, Aarhus, DISPLAY, EVST, PRESENT, Program, RUST, Registers};
use stackspec_spec::{Choices, Console, State};

use crate::arithmetic::Integers;
use crate::store::Store;
use crate::vm::{self, Stepped, Threaded};

impl Threaded for Aarhus {
    type Processor<'p> = Processor<'p>;
}

pub struct Processor<'p> {
    program: &'p Program,
    registers: Registers,
    rust: Store,
    adst: Store,
    evst: Store,
    display: Store,
    present: Store,
    integers: Integers,
}

impl<'p> vm::Processor<'p, Aarhus> for Processor<'p> {
    fn load(program: &'p Program, choices: &Choices, state: &State<Aarhus>) -> Self {
        let [rust, adst, evst, display, present] =
            [RUST, ADST, EVST, DISPLAY, PRESENT].map(|bank| Store::of(state.bank(bank), |_, word| word));
        let (registers, integers) = (state.registers, Integers::new(16, choices));
        Processor { program, registers, rust, adst, evst, display, present, integers }
    }

    #[inline]
    fn step(&mut self, console: &mut dyn Console) -> Stepped {
        let before = self.registers;
        self.execute(console).inspect_err(|_| self.registers = before)
    }

    fn state(&self) -> State<Aarhus> {
        let stores = [&self.rust, &self.adst, &self.evst, &self.display, &self.present];
        State { registers: self.registers, banks: stores.map(|store| store.bank(0, |_, word| word)).into() }
    }
}
