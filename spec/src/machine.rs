//! What every machine has, and the step function.

use std::fmt::{self, Debug, Display};

use crate::{Choice, Choices, Fault, Input, Next, Outcome, Registers, State};

/// A rule for some or all of a machine's instructions. The program counter has already advanced.
pub type Rule<M> = fn(Next<M>, <M as Machine>::Instruction) -> Outcome<M>;

/// The text of a file of rules or schemes, from which the documentation is made.
#[derive(Clone, Copy, Debug)]
pub struct SourceFile {
    /// The path inside its crate's `src`.
    pub path: &'static str,
    /// The Rust source.
    pub text: &'static str,
}

/// A list of [`SourceFile`]s, from a folder under `src` and paths relative to the calling file, which lies in it.
/// It is exported for `stackspec-conformance`, and is no stable API.
#[doc(hidden)]
#[macro_export]
macro_rules! source_files {
    ($folder:literal: $($path:literal),+ $(,)?) => {
        &[$($crate::SourceFile { path: concat!($folder, "/", $path), text: include_str!($path) }),+]
    };
}

/// The place of an instruction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    /// The code segment; 0 on a machine that has only one.
    pub segment: i64,
    /// The address in that segment.
    pub address: i64,
}

impl Site {
    /// A place on a machine with one code segment.
    pub fn at(address: i64) -> Site {
        Site { segment: 0, address }
    }
}

impl Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.segment {
            0 => write!(f, "{}", self.address),
            segment => write!(f, "{segment}:{}", self.address),
        }
    }
}

/// A stack machine. The type itself is only a name; tools are written once against this trait.
///
/// Every implementation is in this crate. The trait may gain items, so another crate should not implement it.
pub trait Machine: Copy + Debug + PartialEq + Send + Sync + 'static {
    /// The id, such as `pmachine`.
    const ID: &str;
    /// The name, as a heading would give it.
    const NAME: &str;
    /// The names of the banks, as case files spell them. The main store comes first.
    const BANKS: &[&str];
    /// The default choices.
    const CHOICES: Choices;
    /// The choices that can be set on this machine.
    const OPEN: &[Choice];
    /// The files that hold the rules, in the order of the source's tables.
    const RULES: &[SourceFile];

    /// One instruction with its operands. It displays in the machine's default syntax.
    type Instruction: Copy + Debug + Display + PartialEq + Send + Sync;
    /// The code, and whatever else is loaded with it.
    type Program: Clone + Debug + PartialEq + Send + Sync;
    /// The registers.
    type Registers: Registers;
    /// What a cell holds.
    type Cell: Copy + Debug + PartialEq + Send + Sync;

    /// The state with `program` loaded and nothing run.
    fn cold(program: &Self::Program, choices: &Choices) -> State<Self>;

    /// What the machine does between [`Machine::cold`] and its first instruction. This is not counted as a step.
    fn start(m: Next<Self>) -> Outcome<Self> {
        m.done()
    }

    /// Checks a state that was written by hand against what every instruction preserves, such as the range of the
    /// stack pointer. Rules and engines may rely on that, so a state that fails here must not be run.
    ///
    /// # Errors
    /// A sentence that names the register or cell.
    fn validate(program: &Self::Program, choices: &Choices, state: &State<Self>) -> Result<(), String>;

    /// The place of the next instruction.
    fn site(registers: &Self::Registers) -> Site;

    /// Gives the next instruction and advances the program counter past it. Its traps belong to the rule `step`.
    fn fetch(m: &mut Next<Self>) -> Result<Self::Instruction, Fault>;

    /// Applies the instruction's rule.
    fn execute(m: Next<Self>, instruction: Self::Instruction) -> Outcome<Self>;

    /// The name of the instruction's rule: the part of its id after the machine's.
    fn rule(instruction: &Self::Instruction) -> &'static str;
}

/// The transition from the cold state to the one in which the first instruction runs.
pub fn boot<M: Machine>(program: &M::Program, choices: &Choices, cold: &State<M>, input: &mut dyn Input) -> Outcome<M> {
    M::start(Next::new(program, choices, cold, input))
}

/// What the next instruction changes, or why it traps.
#[inline]
pub fn step<M: Machine>(
    program: &M::Program,
    choices: &Choices,
    state: &State<M>,
    input: &mut dyn Input,
) -> Outcome<M> {
    step_with(M::execute, program, choices, state, input)
}

/// As [`step`], with `execute` in place of the machine's rules.
#[inline]
pub fn step_with<M: Machine>(
    execute: impl FnOnce(Next<M>, M::Instruction) -> Outcome<M>,
    program: &M::Program,
    choices: &Choices,
    state: &State<M>,
    input: &mut dyn Input,
) -> Outcome<M> {
    let mut m = Next::new(program, choices, state, input);
    let instruction = M::fetch(&mut m)?;
    execute(m, instruction)
}
