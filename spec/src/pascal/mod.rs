//! Pascal: its syntax tree, and its translation to the P-machine by the schemes of Wilhelm and Maurer, *Compiler
//! Design*, chapter 2.

mod depth;
mod environment;
mod layout;
mod schemes;
pub mod syntax;

use crate::pmachine::Instruction;
use crate::{Choices, Code, Label, SourceFile, source_files};

/// P-code whose jump targets are labels.
pub type PCode = Code<Instruction<Label>>;

/// The files that hold the schemes.
pub const SCHEMES: &[SourceFile] = source_files!("pascal":
    "schemes/expressions.rs",
    "schemes/functions.rs",
    "schemes/statements.rs",
    "schemes/variables.rs",
    "schemes/arrays.rs",
    "schemes/procedures.rs",
    "schemes/parameters.rs",
    "schemes/transfer.rs",
    "schemes/structures.rs",
);

/// The most cells that a type or the variables of one procedure may take. The schemes rely on the checker for this.
pub const MAX_CELLS: i64 = Choices::MAX_CELLS;

/// How far from an array's start its index 0 may lie, in cells, so that every address on the way to a component fits.
pub const MAX_SUBTRAHEND: i64 = 1_000_000_000;

/// Which instructions the code may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repertoire {
    /// All of them.
    Full,
    /// No `mod`, no `get`, and no instruction without its type letter. The program must not use `eof` or `eoln`.
    Basic,
}

/// The code of a checked program, which must have no sets and no parameters in the form of 1972.
pub fn translate(program: &syntax::Program, choices: &Choices, repertoire: Repertoire) -> PCode {
    schemes::translate(&environment::Translation::new(program, choices, repertoire))
}
