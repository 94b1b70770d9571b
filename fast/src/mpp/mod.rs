//! MPP.

mod step;
mod translate;

use stackspec_spec::mpp::{Instruction, Mpp, Program, Registers, STACK};
use stackspec_spec::{Choices, Console, State};

use crate::arithmetic::Integers;
use crate::store::Store;
use crate::vm::{self, Stepped, Threaded};

impl Threaded for Mpp {
    type Processor<'p> = Processor<'p>;
}

pub struct Processor<'p> {
    code: &'p [Instruction],
    registers: Registers,
    stack: Store,
    /// SP stays within this distance of 0.
    size: i64,
    integers: Integers,
}

impl<'p> vm::Processor<'p, Mpp> for Processor<'p> {
    fn load(program: &'p Program, choices: &Choices, state: &State<Mpp>) -> Self {
        Processor {
            code: &program.code,
            registers: state.registers,
            stack: Store::of(state.bank(STACK), |_, word| word),
            size: choices.store_size,
            integers: Integers::new(64, choices),
        }
    }

    #[inline]
    fn step(&mut self, console: &mut dyn Console) -> Stepped {
        self.execute(console)
    }

    fn state(&self) -> State<Mpp> {
        State { registers: self.registers, banks: vec![self.stack.bank(0, |_, word| word)] }
    }
}
