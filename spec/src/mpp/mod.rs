//! MPP, the machine of the lecture slides *MPP - eine Stackmaschine für PSPP*.

mod access;
mod instruction;
pub mod rules;
mod state;

pub use instruction::{Instruction, Operand, Program, Term};
pub use state::{Registers, STACK};

use crate::{Choice, Choices, Fault, Machine, Site, SourceFile, State, source_files};

/// The MPP machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mpp;

/// MPP's next state.
pub type Next<'a> = crate::Next<'a, Mpp>;

/// The result of an MPP rule.
pub type Outcome = crate::Outcome<Mpp>;

impl Machine for Mpp {
    const ID: &str = "mpp";
    const NAME: &str = "MPP";
    const BANKS: &[&str] = &["stack"];
    const CHOICES: Choices = Choices { int_bits: 64, ..Choices::USUAL };
    const OPEN: &[Choice] = &[Choice::Overflow, Choice::Division, Choice::StoreSize];
    const RULES: &[SourceFile] = source_files!("mpp":
        "rules/mod.rs",
        "rules/table.rs",
        "rules/extensions.rs",
        "rules/expressions.rs",
        "rules/control.rs",
    );

    type Instruction = Instruction;
    type Program = Program;
    type Registers = Registers;
    type Cell = i64;

    fn cold(_: &Program, choices: &Choices) -> State<Self> {
        state::cold(choices)
    }

    fn start(m: Next) -> Outcome {
        rules::start(m)
    }

    fn validate(_: &Program, choices: &Choices, state: &State<Self>) -> Result<(), String> {
        state::validate(choices, state)
    }

    fn site(registers: &Registers) -> Site {
        Site::at(registers.ic)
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
        rules::name(instruction)
    }
}
