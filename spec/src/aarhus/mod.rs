//! The Aarhus P-code machine of Kristensen, Madsen and Jensen, *A Pascal Environment Machine (P-code)*, 1974.

mod access;
mod instruction;
mod program;
pub mod rules;
mod state;
mod text;

pub use access::Stack;
pub use instruction::{Format, Instruction, Level, Operands};
pub use program::{Form, Parameter, Placed, Procedure, Program, Segment, Unfit, Values};
pub use state::{ADST, DISPLAY, EVST, Mark, PRESENT, ProcedureWord, RUST, Registers, Word};
pub use text::{CHARACTERS, display_code};

use self::state::RUST_WORDS;
use crate::{Choice, Choices, Fault, Machine, Site, SourceFile, State, source_files};

/// The Aarhus P-code machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Aarhus;

/// The Aarhus machine's next state.
pub type Next<'a> = crate::Next<'a, Aarhus>;

/// The result of a rule of the Aarhus machine.
pub type Outcome = crate::Outcome<Aarhus>;

impl Machine for Aarhus {
    const ID: &str = "aarhus";
    const NAME: &str = "The Aarhus P-code machine";
    const BANKS: &[&str] = &["rust", "adst", "evst", "display", "present"];
    const CHOICES: Choices = Choices { int_bits: 16, store_size: RUST_WORDS, index_checks: false, ..Choices::USUAL };
    const OPEN: &[Choice] = &[Choice::Overflow, Choice::Division, Choice::StoreSize, Choice::StackDepth];
    const RULES: &[SourceFile] = source_files!("aarhus":
        "rules/mod.rs",
        "rules/storage.rs",
        "rules/control.rs",
        "rules/integers.rs",
        "rules/reals.rs",
        "rules/comparisons.rs",
        "rules/sets.rs",
        "rules/stacks.rs",
        "rules/procedures.rs",
        "rules/extensions.rs",
    );

    type Instruction = Instruction;
    type Program = Program;
    type Registers = Registers;
    type Cell = Word;

    fn cold(program: &Program, choices: &Choices) -> State<Self> {
        state::cold(program, choices)
    }

    fn start(m: Next) -> Outcome {
        rules::start(m)
    }

    fn validate(program: &Program, _: &Choices, state: &State<Self>) -> Result<(), String> {
        state::validate(program, state)
    }

    fn site(registers: &Registers) -> Site {
        Site { segment: registers.acp, address: registers.ic }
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
        instruction.mnemonic()
    }
}
