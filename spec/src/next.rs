//! What a rule works on, and what it returns.

use std::ops::{Deref, DerefMut, Range};

use smallvec::SmallVec;

use crate::stretches::Stretches;
use crate::{BankId, Choices, Fault, Input, Machine, State};

/// A rule's result.
pub type Outcome<M> = Result<Transition<M>, Fault>;

/// One assignment to a cell.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Write<C> {
    /// The cell's bank.
    pub bank: BankId,
    /// The cell's address.
    pub address: i64,
    /// Its new content.
    pub cell: C,
}

/// How an instruction that succeeds can end the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// It stops the machine.
    Halted,
    /// It is the last that a limit set by the program allows.
    StepLimit,
}

/// Everything that one instruction changes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transition<M: Machine> {
    /// The registers afterwards.
    pub registers: M::Registers,
    writes: SmallVec<[Write<M::Cell>; 1]>,
    /// How many bytes of input it consumes.
    pub consumed: usize,
    /// What it prints.
    pub output: Vec<u8>,
    /// Whether the run ends with it.
    pub end: Option<End>,
}

impl<M: Machine> Transition<M> {
    /// The assignments to cells, in the row's order.
    pub fn writes(&self) -> &[Write<M::Cell>] {
        &self.writes
    }
}

/// The next state, while a rule puts it together.
///
/// The registers are its fields (`m.sp`). A cell that the row has written reads back with its new content, but the
/// state itself is never touched: a rule that traps has changed nothing.
pub struct Next<'a, M: Machine> {
    /// The program that is running.
    pub program: &'a M::Program,
    /// The choices in force.
    pub choices: &'a Choices,
    state: &'a State<M>,
    input: &'a mut dyn Input,
    transition: Transition<M>,
    /// An index of the writes, once they are too many to search.
    index: Option<Box<Stretches>>,
}

const SEARCHABLE_WRITES: usize = 32;

impl<'a, M: Machine> Next<'a, M> {
    /// A next state in which nothing has changed yet.
    #[inline(always)]
    pub fn new(program: &'a M::Program, choices: &'a Choices, state: &'a State<M>, input: &'a mut dyn Input) -> Self {
        let transition = Transition {
            registers: state.registers,
            writes: SmallVec::new(),
            consumed: 0,
            output: Vec::new(),
            end: None,
        };
        Next { program, choices, state, input, transition, index: None }
    }

    /// The registers as they were before this instruction was fetched.
    pub fn before(&self) -> &M::Registers {
        &self.state.registers
    }

    /// The addresses that name a cell of `bank`.
    #[inline(always)]
    pub fn addresses(&self, bank: BankId) -> Range<i64> {
        self.state.bank(bank).addresses()
    }

    /// The cell at `address`, or `None` if there is none.
    #[inline(always)]
    pub fn read(&self, bank: BankId, address: i64) -> Option<M::Cell> {
        let writes = &self.transition.writes;
        let written = match &self.index {
            Some(index) => index.last_write(writes, bank, address),
            None => writes.iter().rfind(|write| (write.bank, write.address) == (bank, address)),
        };
        written.map(|write| write.cell).or_else(|| self.state.bank(bank).get(address))
    }

    /// Assigns to the cell at `address`, or gives `None` if there is none.
    #[inline(always)]
    #[must_use]
    pub fn write(&mut self, bank: BankId, address: i64, cell: M::Cell) -> Option<()> {
        self.addresses(bank).contains(&address).then_some(())?;
        self.transition.writes.push(Write { bank, address, cell });
        if self.transition.writes.len() > SEARCHABLE_WRITES {
            self.index_writes();
        }
        Some(())
    }

    #[cold]
    fn index_writes(&mut self) {
        self.index.get_or_insert_default().cover(&self.transition.writes);
    }

    /// The byte of input `ahead` places after the next one.
    pub fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.input.peek(self.transition.consumed + ahead)
    }

    /// Consumes the next byte of input, if there is one and it is `wanted`.
    pub fn take_if(&mut self, wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let byte = self.peek(0).filter(|&byte| wanted(byte))?;
        self.transition.consumed += 1;
        Some(byte)
    }

    /// Consumes input for as long as it is `wanted`, and returns it, one character for each byte.
    pub fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> String {
        std::iter::from_fn(|| self.take_if(&wanted).map(char::from)).collect()
    }

    /// Appends to the output.
    pub fn print(&mut self, bytes: impl AsRef<[u8]>) {
        self.transition.output.extend_from_slice(bytes.as_ref());
    }

    /// Says whether the run ends with this instruction.
    pub(crate) fn set_end(&mut self, end: Option<End>) {
        self.transition.end = end;
    }

    /// The row is complete.
    #[inline(always)]
    pub fn done(self) -> Outcome<M> {
        Ok(self.transition)
    }

    /// The row is complete, and the machine stops.
    pub fn halt(mut self) -> Outcome<M> {
        self.set_end(Some(End::Halted));
        self.done()
    }
}

impl<M: Machine> Deref for Next<'_, M> {
    type Target = M::Registers;

    #[inline(always)]
    fn deref(&self) -> &M::Registers {
        &self.transition.registers
    }
}

impl<M: Machine> DerefMut for Next<'_, M> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut M::Registers {
        &mut self.transition.registers
    }
}
