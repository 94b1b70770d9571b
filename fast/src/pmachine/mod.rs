//! The P-machine.

mod cell;
mod conversions;
mod step;
mod text;
mod translate;
mod translate_calls;

use stackspec_spec::pmachine::{Instruction, PMachine, Program, Registers, STORE, Value};
use stackspec_spec::{Choices, Console, State};

use self::cell::Wide;
use crate::arithmetic::Integers;
use crate::store::Store;
use crate::vm::{self, Stepped, Threaded};

impl Threaded for PMachine {
    type Processor<'p> = Processor<'p>;
}

pub struct Processor<'p> {
    code: &'p [Instruction],
    registers: Registers,
    store: Store,
    wide: Wide,
    integers: Integers,
    addresses: Integers,
}

impl<'p> vm::Processor<'p, PMachine> for Processor<'p> {
    fn load(program: &'p Program, choices: &Choices, state: &State<PMachine>) -> Self {
        let mut wide = Wide::default();
        Processor {
            code: program,
            registers: state.registers,
            store: Store::of(state.bank(STORE), |address, value| wide.encode(address, value)),
            wide,
            integers: Integers::new(choices.int_bits, choices),
            addresses: Integers::new(32, choices),
        }
    }

    #[inline]
    fn step(&mut self, console: &mut dyn Console) -> Stepped {
        let before = self.registers;
        self.execute(console).inspect_err(|_| self.registers = before)
    }

    fn state(&self) -> State<PMachine> {
        let store = self.store.bank(Value::Undefined, |address, word| self.wide.decode(address, word));
        State { registers: self.registers, banks: vec![store] }
    }
}
