//! What each machine generates.

use stackspec_conformance::Trial;
use stackspec_spec::{Choice, Choices, Machine};

use crate::{Dice, Editable, SourceProgram, hot};

/// What the implementation under test can do. The default is everything.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Scope {
    /// Its choices, if they are fixed.
    pub choices: Option<Choices>,
    /// The names of the rules that it does not have.
    pub lacks: Vec<String>,
    /// Whether steps are so cheap that code should run far longer than it takes to generate.
    pub(crate) long: bool,
}

impl Scope {
    pub(crate) fn has(&self, rule: &str) -> bool {
        !self.lacks.iter().any(|lacked| lacked == rule)
    }

    pub(crate) fn has_all(&self, rules: &[&str]) -> bool {
        rules.iter().all(|rule| self.has(rule))
    }

    pub(crate) fn allows<M: Machine>(&self, instruction: &M::Instruction) -> bool {
        self.has(M::rule(instruction))
    }

    /// By how much code multiplies its rounds and its input, and a well-formed program its step limit.
    pub(crate) fn stretch(&self) -> i64 {
        if self.long { 40 } else { 1 }
    }

    /// The step limit of a well-formed program. It often falls in the middle of the run.
    pub(crate) fn step_limit(&self, dice: &mut Dice) -> u64 {
        let stretch = self.stretch();
        (if dice.chance(40) { dice.within(0..=4000 * stretch) } else { 10_000 * stretch }) as u64
    }

    /// The fixed choices, or else any that the machine takes, with a store and stacks of about one of these sizes.
    pub(crate) fn choices<M: Machine>(&self, dice: &mut Dice, sizes: &[i64]) -> Choices {
        let mut choices = M::CHOICES;
        for &choice in M::OPEN {
            let value = match choice {
                Choice::Overflow => dice.pick(&["trap", "wrap"]).into(),
                Choice::Division => dice.pick(&["truncate", "truncate", "floor"]).into(),
                Choice::IntBits => dice.pick(&[M::CHOICES.int_bits, 16, 32, 64]).to_string(),
                Choice::StoreSize | Choice::StackDepth => self.size(dice, sizes).to_string(),
                // The others concern only compilers.
                _ => continue,
            };
            choices.set(choice, &value).expect("the choice takes this value");
        }
        self.choices.unwrap_or(choices)
    }

    /// One of the sizes. A long run often has somewhat less, so that overflow may strike at any cell of a frame.
    fn size(&self, dice: &mut Dice, sizes: &[i64]) -> i64 {
        let size = dice.pick(sizes);
        if self.long && dice.chance(40) { size - dice.within(0..=size * 3 / 4) } else { size }
    }
}

/// A machine with [generators](Generator). It is implemented here for each machine, and cannot be implemented elsewhere.
pub trait Generated: Editable {
    /// A generator of well-typed programs in the machine's language.
    #[doc(hidden)]
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = None;

    /// What a dialect may lack besides rules: a name for [`Scope::lacks`], and a program that cannot do without it.
    #[doc(hidden)]
    const OPTIONAL: &[(&str, &str)] = &[];

    /// [`Generator::SingleStep`]
    #[doc(hidden)]
    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self>;

    /// [`Generator::Sequence`]
    #[doc(hidden)]
    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self>;

    /// [`Generator::Program`]
    #[doc(hidden)]
    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self>;
}

/// One of the generators of machine code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Generator {
    /// One step, from any state that passes [`Machine::validate`].
    SingleStep,
    /// Any instructions, from any such state.
    Sequence,
    /// A well-formed program that runs long from the machine's start.
    Program,
    /// A sequence that goes round, less the instructions that would end it before it is hot.
    Loop,
}

impl Generator {
    /// The trial that the dice determine.
    pub fn trial<M: Generated>(self, dice: &mut Dice, scope: &Scope) -> Trial<M> {
        match self {
            Generator::SingleStep => M::single_step(dice, scope),
            Generator::Sequence => M::sequence(dice, scope),
            Generator::Program => M::program(dice, scope),
            Generator::Loop => hot::hot_loop(dice, scope),
        }
    }
}
