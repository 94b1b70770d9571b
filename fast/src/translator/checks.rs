//! Conditions that an instruction needs. A tag, an overflow and a bound are all checked as ranges, and a later check of
//! a word is merged into an earlier one.

use super::{Attempt, Declined, Trace};
use crate::operation::{Kind, Test};
use crate::range::Range;
use crate::value::{Slot, Value};

/// An operation whose check can be narrowed to learn more about a slot.
#[derive(Clone, Copy)]
pub(super) struct Checker {
    pub slot: Slot,
    /// Its place in the trace.
    pub operation: usize,
    pub checked: Checked,
}

/// What the word that an operation checks has to do with a slot.
#[derive(Clone, Copy)]
pub(super) enum Checked {
    /// The slot holds the operation's answer plus this.
    Answer(i64),
    /// The slot is the source of the address of a load or a store.
    Address,
}

impl Trace<'_> {
    /// The rest of the trace may assume that `value` lies in `range`.
    pub fn require(&mut self, value: impl Into<Value>, range: Range) -> Attempt {
        let value = self.resolve(value);
        if range.covers(self.context.range(value)) {
            return Ok(());
        }
        let (slot, narrowed) = (value.source, self.narrowing(value, range)?);
        if let Some(stack) = slot.anchored() {
            // An anchor is checked once, at the start of the trace.
            // A head compares host addresses, and a range that is open on one side would scale to all of them.
            self.context.anchors[stack] = narrowed.around(Range::signed(32), self.seen_in(slot));
            return Ok(());
        }
        match self.checkers.iter().rfind(|checker| checker.slot == slot) {
            Some(&checker) => self.tighten(checker, narrowed),
            None => {
                self.checkers.push(Checker { slot, operation: self.operations.len(), checked: Checked::Answer(0) });
                self.emit_checked(Test::of_slot(slot, narrowed).into());
            }
        }
        self.narrow(slot, narrowed);
        Ok(())
    }

    /// As [`Trace::require`], for bounds that may have nothing between them.
    pub fn require_between(&mut self, low: i64, value: impl Into<Value>, high: i64) -> Attempt {
        self.require(value, Range::new(low, high).ok_or(Declined)?)
    }

    /// The rest of the trace may assume that `left` is less than `right`.
    pub fn require_less(&mut self, left: Value, right: Value) -> Attempt {
        match (self.resolve(left).as_constant(), self.resolve(right).as_constant()) {
            (_, Some(bound)) => self.require_between(i64::MIN, left, bound.checked_sub(1).ok_or(Declined)?),
            (Some(bound), _) => self.require_between(bound.checked_add(1).ok_or(Declined)?, right, i64::MAX),
            _ => self.less(left, right).then_some(()).ok_or(Declined),
        }
    }

    /// What the source of `value` must be checked for, to bring `value` into `range`.
    pub(super) fn narrowing(&self, value: Value, range: Range) -> Attempt<Range> {
        let word = self.seen_in(value.source);
        if !range.contains(value.at(word)) {
            return Err(Declined);
        }
        Ok(self.context.slot_range(value.source).around(range.preimage(value.scale, word, value.at(word)), word))
    }

    /// Makes an earlier operation check that its slot lies in `range`.
    ///
    /// Failing early is as good as failing late: the single steps from there come to the same end.
    pub(super) fn tighten(&mut self, checker: Checker, range: Range) {
        let word = self.seen_in(checker.slot);
        let operation = &mut self.operations[checker.operation];
        match (checker.checked, &mut operation.kind) {
            (Checked::Answer(distance), _) => {
                operation.check = operation.check.shift(distance).around(range, word).shift(distance.wrapping_neg());
            }
            (Checked::Address, Kind::Load { domain, .. } | Kind::Store { domain, .. }) => {
                *domain = domain.around(range, word)
            }
            (Checked::Address, _) => unreachable!("only an access has an address"),
        }
    }

    /// Notes what a check has shown.
    pub(super) fn narrow(&mut self, slot: Slot, range: Range) {
        self.context.set_range(slot, range);
        if range.span == 0 {
            self.context.substitute(slot, Value::constant(range.low));
        }
    }
}
