//! What the source languages have in common.

mod compiled;
pub(crate) mod input;

pub use compiled::Compiled;
use stackspec_spec::{Choices, Console, Origin, Position, SourceFile, Status, Trap};

use crate::Diagnostic;

/// Translates a source text to assembly text in its machine's default dialect.
pub type Compiler = fn(&str, &Target) -> Result<Compiled, Diagnostic>;

/// Runs a source text directly, for at most so many of its own steps.
pub(crate) type Evaluator = fn(&str, &Choices, &mut dyn Console, Option<u64>) -> Result<Evaluation, Diagnostic>;

/// A source language, paired with one machine.
#[derive(Debug)]
#[non_exhaustive]
pub struct Language {
    /// What the ids of its schemes start with, such as `pascal`.
    pub id: &'static str,
    /// The name, as a heading would give it.
    pub name: &'static str,
    /// The extension of source files, without the dot.
    pub extension: &'static str,
    /// The files that hold the schemes, in the order of the source's tables.
    pub schemes: &'static [SourceFile],
    pub(crate) compiler: Compiler,
    pub(crate) evaluator: Evaluator,
    pub(crate) checks: &'static [Check],
}

/// An error of the language that a scheme reports through an instruction whose own words do not describe it.
#[derive(Debug)]
pub(crate) struct Check {
    pub scheme: &'static str,
    pub trap: Trap,
    pub error: &'static str,
}

/// What code is compiled for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Target {
    /// The choices that the code will run under.
    pub choices: Choices,
    /// The names of the rules that the code must do without.
    pub lacks: &'static [&'static str],
}

impl Target {
    /// A machine with these choices and without these rules.
    pub fn new(choices: Choices, lacks: &'static [&'static str]) -> Self {
        Target { choices, lacks }
    }
}

/// How the direct evaluation of a source program ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Evaluation {
    /// The ending. Endless recursion is `store-overflow`.
    pub status: Status,
    /// The evaluator's own steps, which are not the machine's.
    pub steps: u64,
    /// For a trap: the place in the source, and what went wrong there.
    pub cause: Option<(Position, String)>,
    /// Whether the trap is for something that the language leaves undefined, so that compiled code may do anything.
    pub undefined: bool,
}

impl Language {
    /// Compiles a source text by the schemes.
    pub fn compile(&self, source: &str, target: &Target) -> Result<Compiled, Diagnostic> {
        self.compile_with(None, source, target)
    }

    /// Compiles a source text by the schemes, or by another compiler if one is given, such as an erratum's.
    pub fn compile_with(&self, other: Option<Compiler>, source: &str, target: &Target) -> Result<Compiled, Diagnostic> {
        with_room(|| other.unwrap_or(self.compiler)(source, target))
    }

    /// The source program's error, where compiled code from `origin` raises `trap` on purpose. A machine has no
    /// instruction that only traps, so a scheme uses one that must fail, such as `chk 1 0`, and that one's
    /// [`Fault`](stackspec_spec::Fault) says nothing about the program.
    pub fn error_behind(&self, origin: Origin, trap: Trap) -> Option<&'static str> {
        self.checks.iter().find(|check| (check.scheme, check.trap) == (origin.scheme, trap)).map(|check| check.error)
    }

    /// Runs a source text directly. The evaluator shares nothing with the schemes.
    pub fn evaluate(
        &self,
        source: &str,
        choices: &Choices,
        console: &mut dyn Console,
        max_steps: Option<u64>,
    ) -> Result<Evaluation, Diagnostic> {
        with_room(|| (self.evaluator)(source, choices, console, max_steps))
    }
}

/// Gives `work` enough native stack to walk, and to drop, any tree within the parsers' limits, in any build profile.
/// The stack is only reserved; a page costs memory once it is used.
fn with_room<T>(work: impl FnOnce() -> T) -> T {
    const ROOM: usize = 256 << 20;
    stacker::maybe_grow(ROOM / 2, ROOM, work)
}
