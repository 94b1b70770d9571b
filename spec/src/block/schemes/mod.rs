//! The templates: one function for each.
//!
//! In a row, `code(x)` is the translation of x, `address(x)` the code that pushes the address of a place, and L the
//! lexical level.

mod expressions;
mod routines;
mod statements;
mod storage;

use std::fmt;

pub use self::expressions::{element_1d, expression, operands};
pub use self::routines::restore_display;
pub use self::storage::routine_variables;
use self::{expressions::*, routines::*, statements::*, storage::*};
use super::Environment;
use super::environment::lay_out;
use super::syntax::{Bounds, Expression, Node, Place, Program};
use crate::csc488::Instruction;
use crate::{Label, Position};

/// Code for the CSC488 machine, with labels.
pub type Code = crate::Code<Instruction<Constant>>;

/// What a template pushes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    /// A number.
    Number(i64),
    /// A 7-bit character.
    Character(u8),
    /// A place in the code.
    Address(Label),
    /// The undefined word.
    Undefined,
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Constant::Number(n) => n.fmt(f),
            Constant::Character(c @ b' '..=b'~') if !b"\"\\".contains(&c) => write!(f, "\"{}\"", char::from(c)),
            Constant::Character(c) => c.fmt(f),
            Constant::Address(label) => label.fmt(f),
            Constant::Undefined => f.write_str("undefined"),
        }
    }
}

/// `PUSH n`
pub fn push(n: impl Into<i64>) -> Instruction<Constant> {
    Instruction::Push(Constant::Number(n.into()))
}

/// `PUSH <label>`
pub fn push_label(label: Label) -> Instruction<Constant> {
    Instruction::Push(Constant::Address(label))
}

/// The templates that have an erratum. The others reach them through this table, so that a literal reading, which is
/// kept outside the spec, can stand in for one of them.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each field is documented on the function of its name")]
pub struct Repairs {
    pub start: fn(Position) -> Code,
    pub routine_variables: fn(Position, i64, Environment) -> Code,
    pub element_1d: fn(&Place, Bounds, Environment) -> Code,
    pub or: fn(Node, &[Expression; 2], Environment) -> Code,
    pub and: fn(Node, &[Expression; 2], Environment) -> Code,
    pub conditional: fn(Node, &[Expression; 3], Environment) -> Code,
    pub restore_display: fn(Position, i64, Environment) -> Code,
    pub missing_return: fn(Position) -> Code,
}

impl Repairs {
    /// The templates of the spec.
    pub const ALL: Repairs =
        Repairs { start, routine_variables, element_1d, or, and, conditional, restore_display, missing_return };
}

/// The code of a checked program, with [`Repairs::ALL`] for the spec's own.
pub fn translate(tree: &Program, repairs: &Repairs) -> Code {
    program(tree, Environment::new(tree, &lay_out(&tree.scopes), repairs))
}
