//! The P-machine of Wilhelm and Maurer, *Compiler Design*, chapter 2.

mod access;
mod instruction;
pub mod rules;
mod state;
mod text;

pub use instruction::{Instruction, Program};
pub use state::{Registers, STORE, Type, Value};

use crate::{Choice, Choices, Fault, Machine, Site, SourceFile, State, source_files};

/// The P-machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PMachine;

/// The P-machine's next state.
pub type Next<'a> = crate::Next<'a, PMachine>;

/// The result of a P-machine rule.
pub type Outcome = crate::Outcome<PMachine>;

impl Machine for PMachine {
    const ID: &str = "pmachine";
    const NAME: &str = "The P-machine";
    const BANKS: &[&str] = &["store"];
    const CHOICES: Choices = Choices::USUAL;
    const OPEN: &[Choice] =
        &[Choice::Overflow, Choice::Division, Choice::IntBits, Choice::StoreSize, Choice::IndexChecks];
    const RULES: &[SourceFile] = source_files!("pmachine":
        "rules/mod.rs",
        "rules/expressions.rs",
        "rules/storage.rs",
        "rules/control.rs",
        "rules/arrays.rs",
        "rules/procedures.rs",
        "rules/copies.rs",
        "rules/extensions.rs",
    );

    type Instruction = Instruction;
    type Program = Program;
    type Registers = Registers;
    type Cell = Value;

    fn cold(_: &Program, choices: &Choices) -> State<Self> {
        state::cold(choices)
    }

    fn validate(_: &Program, choices: &Choices, state: &State<Self>) -> Result<(), String> {
        state::validate(choices, state)
    }

    fn site(registers: &Registers) -> Site {
        Site::at(registers.pc)
    }

    #[inline]
    fn fetch(m: &mut Next) -> Result<Instruction, Fault> {
        rules::fetch(m)
    }

    #[inline]
    fn execute(m: Next, instruction: Instruction) -> Outcome {
        rules::execute(m, instruction)
    }

    fn rule(instruction: &Instruction) -> &'static str {
        match instruction {
            Instruction::OutFixed => "out-fixed",
            other => other.mnemonic(),
        }
    }
}
