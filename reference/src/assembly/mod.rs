//! What the assemblers and printers of all machines have in common.

mod dialect;
mod home;
mod labels;
mod lines;
mod notes;

pub use dialect::Dialect;
pub(crate) use home::Rules;
pub use home::{Exit, Home, Limit};
pub(crate) use labels::Labels;
pub(crate) use lines::{Line, lines};
pub use notes::Notes;
use stackspec_spec::{BankId, Machine, Position, Site, State};

use crate::Language;

/// A machine's text: its code, its cells and its source language.
///
/// Every implementation is in this crate, and the trait may gain items.
pub trait Assembly: Machine {
    /// The extensions of code files, without the dot. We write the first.
    const EXTENSIONS: &[&str];
    /// What starts a comment in the default dialect.
    const COMMENT: &str;
    /// The dialects. The first is the default, and has every instruction.
    const DIALECTS: &[Dialect<Self>];
    /// The language whose schemes target this machine.
    const LANGUAGE: Option<&Language> = None;

    /// Reads a cell as case files spell it.
    ///
    /// # Errors
    /// A sentence that says how a cell is spelled.
    fn parse_cell(bank: BankId, text: &str) -> Result<Self::Cell, String>;

    /// Spells a cell so that [`Assembly::parse_cell`] reads it. Text that is an integer becomes a number in JSON.
    fn print_cell(bank: BankId, cell: Self::Cell) -> String;

    /// The program's instructions, in rising order of their places.
    fn instructions(program: &Self::Program) -> Vec<(Site, Self::Instruction)>;

    /// The places of the calls that have not returned yet, innermost first, as far as the state shows them.
    /// The chain must be finite on any state.
    fn calls(program: &Self::Program, state: &State<Self>) -> Vec<Site>;
}

/// A program, and how it relates to its text.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assembled<M: Machine> {
    /// The program.
    pub program: M::Program,
    /// Where each instruction stands in the text, in rising order of places.
    pub positions: Vec<(Site, Position)>,
    /// The labels, in rising order of places.
    pub labels: Vec<(Site, String)>,
}

impl<M: Machine> Assembled<M> {
    /// Where the instruction at `site`, or else the last one before it, stands in the text.
    pub fn position(&self, site: Site) -> Option<Position> {
        let after = self.positions.partition_point(|(place, _)| *place <= site);
        after.checked_sub(1).map(|index| self.positions[index].1)
    }
}
