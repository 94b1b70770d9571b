//! The block language of the course CSC488, and its translation to the [CSC488 machine](crate::csc488) by a student
//! team's *code generation templates* (2019).

mod environment;
pub mod schemes;
pub mod syntax;

pub use environment::Environment;

use crate::{SourceFile, source_files};

/// The files that hold the templates, in the order of their source.
pub const SCHEMES: &[SourceFile] = source_files!("block":
    "schemes/storage.rs",
    "schemes/expressions.rs",
    "schemes/routines.rs",
    "schemes/statements.rs",
);
