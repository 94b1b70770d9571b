//! The translation of [Pascal](crate::pascal::syntax) to the [Aarhus machine](crate::aarhus).
//!
//! The paper prints no schemes. These follow the code that its compiler listed in Appendix B, and go on in that manner
//! where the two examples end.

mod environment;
mod layout;
mod schemes;

use crate::aarhus::{Instruction, Level, Parameter, Word};
use crate::pascal::syntax::{ProcedureId, Program};
use crate::{Code, Label, Position, SourceFile, source_files};

/// The files that hold the schemes.
pub const SCHEMES: &[SourceFile] = source_files!("pascal_aarhus":
    "schemes/variables.rs",
    "schemes/expressions.rs",
    "schemes/functions.rs",
    "schemes/sets.rs",
    "schemes/statements.rs",
    "schemes/procedures.rs",
    "schemes/transfer.rs",
);

/// An instruction's argument, before the assembler has placed the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    /// A number.
    Number(i16),
    /// The displacement to a label.
    To(Label),
    /// The same, for a jump that must take four bytes: it is long, and starts at an even address.
    Far(Label),
    /// The first label's address, less the second's.
    Distance(Label, Label),
    /// The address of a procedure's descriptor.
    Descriptor(ProcedureId),
}

/// A procedure's descriptor and code.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unit {
    /// BN.
    pub level: Level,
    /// DATALENGTH.
    pub data: u16,
    /// How each parameter is passed.
    pub parameters: Vec<Parameter>,
    /// The code.
    pub code: Code<Instruction<Argument>>,
}

/// A translated program.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Translated {
    /// The words of data segment 1, from ON 1.
    pub constants: Vec<Word>,
    /// One unit for each of the program's procedures, in their order.
    pub units: Vec<Unit>,
}

/// Why a program has no code for this machine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// Where the construct is.
    pub position: Position,
    /// A sentence that names it.
    pub reason: String,
}

/// The code of a checked program.
///
/// # Errors
/// If the program needs what the machine lacks, such as a heap, or more levels or words than it has.
pub fn translate(program: &Program) -> Result<Translated, Refusal> {
    let translation = environment::Translation::new(program)?;
    let units = (0..program.procedures.len()).map(|id| schemes::unit(ProcedureId(id), &translation)).collect();
    Ok(Translated { units, constants: translation.finish()? })
}
