//! The pseudo machine of the University of Toronto's course CSC488, as it stood in 2016.

mod access;
mod instruction;
pub mod rules;
mod state;

pub use instruction::{Instruction, Program};
pub use state::{DISPLAY, LEVELS, MEMORY, MLP, Registers, UNSET, Word};

use crate::{Choice, Choices, Fault, Machine, Site, SourceFile, State, source_files};

/// The CSC488 machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Csc488;

/// The CSC488 machine's next state.
pub type Next<'a> = crate::Next<'a, Csc488>;

/// The result of a CSC488 rule.
pub type Outcome = crate::Outcome<Csc488>;

impl Machine for Csc488 {
    const ID: &str = "csc488";
    const NAME: &str = "The CSC488 machine";
    const BANKS: &[&str] = &["memory", "display"];
    const CHOICES: Choices = Choices { int_bits: 16, store_size: MLP + 1, ..Choices::USUAL };
    const OPEN: &[Choice] = &[];
    const RULES: &[SourceFile] = source_files!("csc488":
        "rules/mod.rs",
        "rules/storage.rs",
        "rules/control.rs",
        "rules/expressions.rs",
        "rules/console.rs",
    );

    type Instruction = Instruction;
    type Program = Program;
    type Registers = Registers;
    type Cell = Word;

    fn cold(program: &Program, _: &Choices) -> State<Self> {
        state::cold(program)
    }

    fn validate(program: &Program, _: &Choices, state: &State<Self>) -> Result<(), String> {
        state::validate(program, state)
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
        instruction.name()
    }
}
