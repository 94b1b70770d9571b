//! What the four machines' generators of single steps and sequences share.

use crate::{Dice, Scope};

/// Sizes for a store that a few steps can fill, and one that they cannot.
pub(crate) const STORE_SIZES: &[i64] = &[64, 64, 40, 24, 12, 5, 1, 3000];

/// The percentage of single steps whose operands are made to suit their instruction.
pub(crate) const PREPARED: u8 = 85;

/// The percentage of a sequence's instructions that have their operands pushed for them.
const SUPPLIED: u8 = 92;

/// The roles of what a sequence has left on the stack, as far as that is plain to see.
pub(crate) struct Stack<Role>(Vec<Role>);

impl<Role: PartialEq> Stack<Role> {
    pub fn new() -> Self {
        Stack(Vec::new())
    }

    /// Notes an instruction, and gives the operands to push before it. What earlier instructions left is used where it
    /// fits, so that values flow through fused code.
    pub fn apply<'a>(&mut self, operands: &'a [Role], result: Option<Role>, dice: &mut Dice) -> &'a [Role] {
        let kept = (0..=operands.len()).rfind(|&count| self.0.ends_with(&operands[..count])).unwrap_or(0);
        self.0.truncate(self.0.len() - kept);
        self.0.extend(result);
        if dice.chance(SUPPLIED) { &operands[kept..] } else { &[] }
    }
}

/// How a sequence ends: by going round `again`, as a long one always does, or in one of the other ways.
pub(crate) fn ending<T: Clone>(dice: &mut Dice, scope: &Scope, again: T, others: &[T]) -> T {
    if scope.long || dice.one_in(others.len() + 1) { again } else { dice.pick(others) }
}

/// Input of any kind, with enough of it for a long sequence.
pub(crate) fn input(dice: &mut Dice, scope: &Scope) -> Vec<u8> {
    dice.input().repeat(scope.stretch() as usize)
}

/// The step limit of a sequence of about this many instructions. It often falls in the first pass.
pub(crate) fn step_limit(dice: &mut Dice, length: i64) -> u64 {
    if dice.chance(30) { dice.within(0..=length) as u64 } else { 400 }
}
