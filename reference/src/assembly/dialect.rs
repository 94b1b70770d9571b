//! Dialects: how real machines spell and configure the same instructions.

use stackspec_spec::{Choice, Choices, Machine};

use crate::{Assembled, Assembly, Diagnostic, Home, Notes};

/// One way of writing a machine's code, with the choices and instructions of the machine that it is at home on.
#[derive(Debug)]
#[non_exhaustive]
pub struct Dialect<M: Machine> {
    /// The name that `--dialect` takes.
    pub name: &'static str,
    /// The choices in which it differs from the machine's defaults.
    pub choices: &'static [(Choice, &'static str)],
    /// The names of the rules that its home machine does not have.
    pub lacks: &'static [&'static str],
    /// What its home machine prints and promises.
    pub home: Home<M>,
    /// Whether a text is unmistakably in this dialect.
    pub(crate) recognise: fn(&str) -> bool,
    pub(crate) assemble: fn(&str, &Choices) -> Result<Assembled<M>, Diagnostic>,
    pub(crate) print: fn(&M::Program, &Notes) -> Result<String, String>,
}

impl<M: Assembly> Dialect<M> {
    /// A machine's default dialect.
    pub(crate) const fn standard(
        name: &'static str,
        assemble: fn(&str, &Choices) -> Result<Assembled<M>, Diagnostic>,
        print: fn(&M::Program, &Notes) -> Result<String, String>,
    ) -> Self {
        Dialect { name, choices: &[], lacks: &[], home: Home::SPEC, recognise: |_| false, assemble, print }
    }

    /// The machine's default dialect.
    pub fn usual() -> &'static Self {
        &M::DIALECTS[0]
    }

    /// The dialect with this name.
    ///
    /// # Errors
    /// A sentence that lists the machine's dialects.
    pub fn named(name: &str) -> Result<&'static Self, String> {
        M::DIALECTS.iter().find(|dialect| dialect.name == name).ok_or_else(|| {
            let names: Vec<_> = M::DIALECTS.iter().map(|dialect| dialect.name).collect();
            format!("{} has no dialect `{name}`; it has {}", M::ID, names.join(", "))
        })
    }

    /// The dialect that a text is written in.
    pub fn of_text(text: &str) -> &'static Self {
        M::DIALECTS.iter().find(|dialect| (dialect.recognise)(text)).unwrap_or(Self::usual())
    }

    /// Whether its home machine has the instruction's rule.
    pub fn has(&self, instruction: &M::Instruction) -> bool {
        !self.lacks.contains(&M::rule(instruction))
    }

    /// Reads a program. Reading accepts whatever is unambiguous.
    pub fn assemble(&self, text: &str, choices: &Choices) -> Result<Assembled<M>, Diagnostic> {
        (self.assemble)(text, choices)
    }

    /// Writes a program so that the dialect's home machine loads it.
    ///
    /// # Errors
    /// A sentence on what the dialect cannot express.
    pub fn print(&self, program: &M::Program, notes: &Notes) -> Result<String, String> {
        (self.print)(program, notes)
    }
}
