//! What a failure can be blamed on.

use std::collections::BTreeSet;

use stackspec_spec::Machine;

/// A rule with its type letter, if it has one: `ldo b` can be broken where `ldo i` is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Form {
    pub rule: &'static str,
    letter: Option<char>,
}

pub(crate) type Forms = BTreeSet<Form>;

impl Form {
    pub(super) fn of<M: Machine>(instruction: &M::Instruction) -> Form {
        let letter = instruction.to_string().split(' ').nth(1).and_then(|word| word.parse().ok());
        Form { rule: M::rule(instruction), letter: letter.filter(char::is_ascii_lowercase) }
    }
}
