//! Pascal: its syntax tree, and its translation to the P-machine.

pub mod syntax;
