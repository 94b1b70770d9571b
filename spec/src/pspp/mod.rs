//! PSPP, the language of the lecture slides *PSPP: Programmiersprache mit parametrisierten Prozeduren*, and its
//! translation to [MPP](crate::mpp).

mod environment;
mod schemes;
mod syntax;

pub use schemes::{Code, trans};
pub use syntax::{Block, Command, Condition, Connective, Expression, Name, Operator, Procedure, Program, Relation};

use self::environment::{Entry, Table};
use crate::{SourceFile, source_files};

/// The files that hold the schemes, in the order of the slides.
pub const SCHEMES: &[SourceFile] =
    source_files!("pspp": "schemes/blocks.rs", "schemes/commands.rs", "schemes/expressions.rs");
