//! Conditions that a program decides by. A trace goes the way that the present state goes.

use super::{Checker, Trace};
use crate::action::{Action, Coefficients};
use crate::operation::Test;
use crate::range::Range;
use crate::value::Value;

impl Trace<'_> {
    fn answer(&self, test: Test) -> i64 {
        let (left, right) = (self.seen_in(test.left.source), self.seen_in(test.right.source));
        test.action.apply(left, right, &Coefficients::of(test.left, test.right)).expect("a comparison cannot fail")
    }

    /// Whether `test` holds now. The other way is an exit, which is translated if it is ever taken.
    fn branch(&mut self, test: Test) -> bool {
        let (answer, slot) = (self.answer(test), test.left.source);
        let holds = test.check.contains(answer);
        let taken = if holds { test } else { test.opposite() };
        if self.failed == Some(taken.opposite()) {
            // Coming here has decided it.
        } else if let Some(checker) = self.absorber(taken, answer) {
            self.tighten(checker, taken.check);
        } else {
            // Only a temporary that the context holds on to means the same to the code behind the exit.
            let lasts = |value: Value| !value.source.is_temporary() || self.context.is_source(value.source);
            self.emit_checked(taken.into()).failed = (lasts(test.left) && lasts(test.right)).then_some(taken);
        }
        // What only this way needs must not be checked before the branch, where it would fail for the other way.
        self.checkers.clear();
        self.has_branched = true;
        if test.action == Action::Copy && slot.anchored().is_none() {
            self.narrow(slot, self.context.slot_range(slot).intersect(taken.check, answer));
        }
        holds
    }

    /// The last operation, if it is a mere check of the slot that is tested, and can make this test as well. The other
    /// way then repeats the check, which costs no more than the branch would have.
    fn absorber(&self, test: Test, answer: i64) -> Option<Checker> {
        let (slot, last) = (test.left.source, self.operations.last()?);
        let is_last = |checker: &&Checker| checker.slot == slot && checker.operation + 1 == self.operations.len();
        let checker = *self.checkers.iter().find(is_last)?;
        // A check is one range, and what is in two of them may lie in two pieces.
        let can_absorb = test.action == Action::Copy
            && last.is_mere_check()
            && test.check.covers(self.context.slot_range(slot).intersect(test.check, answer));
        can_absorb.then_some(checker)
    }

    /// Branches on whether `left + right` lies in `range`.
    fn test_sum(&mut self, left: Value, right: Value, range: Range) -> bool {
        let (left, right) = left.sum(right).map_or((left, right), |sum| (sum, Value::constant(0)));
        let possible = self.context.range(left).plus(self.context.range(right));
        range.covers(possible) || (range.meets(possible) && self.branch(Test::of_sum(left, right, range)))
    }

    /// Branches on whether `value` lies in `range`.
    fn test(&mut self, value: Value, range: Range) -> bool {
        self.test_sum(self.resolve(value), Value::constant(0), range)
    }

    /// Branches on whether two words are the same.
    pub fn equal(&mut self, left: Value, right: impl Into<Value>) -> bool {
        self.test_sum(self.resolve(left), self.resolve(right).times(-1), Range::only(0))
    }

    /// Branches on the order of two integers, by the cheapest test that their ranges allow.
    pub fn less(&mut self, left: impl Into<Value>, right: impl Into<Value>) -> bool {
        let (left, right) = (self.resolve(left), self.resolve(right));
        let ((least, greatest), (low, high)) = (self.range(left).bounds(), self.range(right).bounds());
        if greatest < low || least >= high {
            greatest < low
        } else if low == high {
            self.test(left, Range::between(i64::MIN, low - 1))
        } else if least == greatest {
            self.test(right, Range::between(least + 1, i64::MAX))
        } else if least.checked_sub(high).and(greatest.checked_sub(low)).is_some() {
            // The difference cannot wrap, so its sign decides.
            self.test_sum(left, right.times(-1), Range::between(i64::MIN, -1))
        } else {
            self.holds(Action::Less, left, right)
        }
    }

    /// Branches on an action whose answer is 1 or 0.
    pub fn holds(&mut self, action: Action, left: Value, right: Value) -> bool {
        let (left, right) = (self.unscaled(left), self.unscaled(right));
        self.branch(Test { action, left, right, check: Range::only(1) })
    }
}
