//! What each machine generates.

use stackspec_conformance::Trial;
use stackspec_spec::{Choice, Choices, Machine};

use crate::{Dice, Editable, SourceProgram};

/// What the implementation under test can do. The default is everything.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Scope {
    /// Its choices, if they are fixed.
    pub choices: Option<Choices>,
    /// The names of the rules that it does not have.
    pub lacks: Vec<String>,
}

impl Scope {
    pub(crate) fn has(&self, rule: &str) -> bool {
        !self.lacks.iter().any(|lacked| lacked == rule)
    }

    /// The fixed choices, or else any that the machine takes, with a store and stacks of one of these sizes.
    pub(crate) fn choices<M: Machine>(&self, dice: &mut Dice, sizes: &[i64]) -> Choices {
        let mut choices = M::CHOICES;
        for &choice in M::OPEN {
            let value = match choice {
                Choice::Overflow => dice.pick(&["trap", "wrap"]).into(),
                Choice::Division => dice.pick(&["truncate", "truncate", "floor"]).into(),
                Choice::IntBits => dice.pick(&[M::CHOICES.int_bits, 16, 32, 64]).to_string(),
                Choice::StoreSize | Choice::StackDepth => dice.pick(sizes).to_string(),
                _ => continue,
            };
            choices.set(choice, &value).expect("the choice takes this value");
        }
        self.choices.unwrap_or(choices)
    }
}

/// A machine with generators.
pub trait Generated: Editable {
    /// A generator of well-typed programs in the machine's language.
    const SOURCE: Option<fn(&mut Dice, &Scope) -> SourceProgram> = None;

    /// One step, from any state that passes [`Machine::validate`].
    fn single_step(dice: &mut Dice, scope: &Scope) -> Trial<Self>;

    /// Any instructions, from any such state.
    fn sequence(dice: &mut Dice, scope: &Scope) -> Trial<Self>;

    /// A well-formed program that runs long from the machine's start.
    fn program(dice: &mut Dice, scope: &Scope) -> Trial<Self>;
}

/// One of the generators of machine code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Generator {
    /// [`Generated::single_step`]
    SingleStep,
    /// [`Generated::sequence`]
    Sequence,
    /// [`Generated::program`]
    Program,
}

impl Generator {
    /// The trial that the dice determine.
    pub fn trial<M: Generated>(self, dice: &mut Dice, scope: &Scope) -> Trial<M> {
        match self {
            Generator::SingleStep => M::single_step(dice, scope),
            Generator::Sequence => M::sequence(dice, scope),
            Generator::Program => M::program(dice, scope),
        }
    }
}
