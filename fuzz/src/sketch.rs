//! A trial in the form in which it is edited.

use std::collections::BTreeMap;

use stackspec_conformance::Trial;
use stackspec_conformance::internal::Place;
use stackspec_reference::{Dialect, Notes};
use stackspec_spec::{BankId, Choices, Machine, Registers};

use crate::Editable;

/// The index of the program counter among any machine's registers.
pub(crate) const COUNTER: usize = 0;

/// The first of any machine's banks, which holds the return addresses.
const MAIN_STORE: BankId = BankId(0);

/// How a state differs from the one in which its program starts.
#[derive(Clone, Debug, PartialEq)]
pub struct Given<M: Machine> {
    pub(crate) registers: BTreeMap<usize, i64>,
    pub(crate) cells: Vec<(BankId, i64, M::Cell)>,
}

/// A trial as a case file holds it. Unlike a [`Trial`], it stays whole when its program or its choices change.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sketch<M: Machine> {
    pub program: M::Program,
    pub choices: Choices,
    pub input: Vec<u8>,
    pub given: Given<M>,
    pub max_steps: u64,
}

impl<M: Editable> Sketch<M> {
    pub fn of(trial: &Trial<M>) -> Self {
        let Trial { program, choices, console, state, max_steps, .. } = trial;
        let start = Trial::<M>::new(program.clone(), *choices, console.input.clone(), *max_steps);
        let mut given = Given { registers: BTreeMap::new(), cells: Vec::new() };
        for place in Place::changed(&start.state, state) {
            match place {
                Place::Register(index) => given.registers.extend([(index, state.registers.get(index))]),
                Place::Cell(bank, at) => given.cells.extend(state.bank(bank).get(at).map(|cell| (bank, at, cell))),
            }
        }
        // What the program has read is left out, but not what the machine reads as it starts.
        let mut input = start.console.input;
        input.drain(start.console.consumed..console.consumed.max(start.console.consumed));
        Sketch { program: start.program, choices: *choices, input, given, max_steps: *max_steps }
    }

    /// The trial, unless the machine can be in no such state.
    pub fn trial(&self) -> Option<Trial<M>> {
        let mut trial = Trial::<M>::new(self.program.clone(), self.choices, self.input.clone(), self.max_steps);
        for (&index, &value) in &self.given.registers {
            trial.state.registers.set(index, value);
        }
        for &(bank, address, cell) in &self.given.cells {
            trial.state.bank(bank).get(address)?;
            trial.state.bank_mut(bank).set(address, cell);
        }
        M::validate(&trial.program, &trial.choices, &trial.state).ok().map(|()| trial)
    }

    /// The places that `given` sets.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        let registers = self.given.registers.keys().map(|&index| Place::Register(index));
        registers.chain(self.given.cells.iter().map(|&(bank, address, _)| Place::Cell(bank, address)))
    }

    pub fn code(&self) -> Vec<M::Instruction> {
        M::instructions(&self.program).into_iter().map(|(_, instruction)| instruction).collect()
    }

    /// The program in the machine's default dialect.
    pub fn text(&self) -> Option<String> {
        Dialect::<M>::usual().print(&self.program, &Notes::default()).ok()
    }

    /// Whether a case file can hold the program. The assembler refuses some, such as a constant that is too wide.
    pub fn loads(&self) -> bool {
        let assembled = self.text().and_then(|text| Dialect::<M>::usual().assemble(&text, &self.choices).ok());
        assembled.is_some_and(|assembled| assembled.program == self.program)
    }

    /// The same state around another program.
    pub fn with_program(&self, program: M::Program) -> Self {
        let mut given = self.given.clone();
        M::carry(&mut given, &self.program, &program);
        Sketch { program, given, input: self.input.clone(), ..*self }
    }

    /// As [`Editable::rewrite`]. The program counter and the return addresses follow their instructions.
    pub fn rewritten(&self, parts: &[&[M::Instruction]]) -> Option<Self> {
        let (program, moves) = M::rewrite(&self.program, parts)?;
        let mut sketch = self.with_program(program);
        for ((_, _, carried), &(bank, _, cell)) in sketch.given.cells.iter_mut().zip(&self.given.cells) {
            // A return address is recognised as it was before `carry`, which may have taken it for a pointer.
            let followed = M::follow(&self.program, &moves, cell);
            if bank == MAIN_STORE && followed != cell {
                *carried = followed;
            }
        }
        if let Some(counter) = sketch.given.registers.get_mut(&COUNTER) {
            *counter = moves.address(M::site(&self.trial()?.state.registers));
        }
        Some(sketch)
    }

    /// The sketch without the instructions whose numbers are `unwanted`.
    pub fn without(&self, unwanted: impl Fn(usize) -> bool) -> Option<Self> {
        let code = self.code();
        let parts: Vec<_> = code.chunks(1).enumerate().map(|(n, part)| if unwanted(n) { &[] } else { part }).collect();
        self.rewritten(&parts)
    }
}
