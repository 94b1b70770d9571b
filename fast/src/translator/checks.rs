//! Conditions, branches and guesses. A tag, an overflow, a bound and a return address are all checked as ranges.

use super::{Checker, Declined, Fused, Trace};
use crate::action::{Action, Coefficients, Guess, Kind, Operation, Test};
use crate::range::Range;
use crate::value::{Slot, Value};

/// The different words that are guessed at one instruction before it is taken to vary.
const GUESSES: u32 = 2;

impl Test {
    pub(super) fn of_slot(slot: Slot, check: Range) -> Test {
        Test { action: Action::Copy, left: Value::of(slot), right: Value::constant(0), check }
    }

    /// Whether `left + right` lies in `range`.
    pub(super) fn of_sum(left: Value, right: Value, range: Range) -> Test {
        let check = range.shift(left.offset.wrapping_add(right.offset).wrapping_neg());
        let (action, left, right) = match left.sum(right) {
            Some(sum) => (if sum.scale == 1 { Action::Copy } else { Action::Scale }, sum, Value::constant(0)),
            None => match (left.scale, right.scale) {
                (1, 1) => (Action::Add, left, right),
                (1, -1) => (Action::Subtract, left, right),
                (-1, 1) => (Action::Subtract, right, left),
                _ => (Action::Sum, left, right),
            },
        };
        Test { action, left: Value { offset: 0, ..left }, right: Value { offset: 0, ..right }, check }
    }
}

impl From<Test> for Operation {
    fn from(test: Test) -> Operation {
        Operation { check: test.check, ..Operation::new(Kind::Compute(test.action), test.left, test.right) }
    }
}

impl Trace<'_> {
    /// The rest of the trace may assume that `value` lies in `range`.
    pub fn require(&mut self, value: impl Into<Value>, range: Range) -> Fused {
        let value = self.resolve(value);
        if range.covers(self.context.range(value)) {
            return Ok(());
        }
        let (slot, narrowed) = (value.source, self.narrowing(value, range)?);
        if let Some(stack) = slot.anchored() {
            // A head compares host addresses, and a range that is open on one side would scale to all of them.
            self.context.anchors[stack] = narrowed.around(Range::signed(32), self.seen_in(slot));
            return Ok(());
        }
        match self.checkers.iter().rfind(|checker| checker.slot == slot) {
            Some(&checker) => self.tighten(checker, narrowed),
            None => {
                self.checkers.push(Checker { slot, operation: self.operations.len(), distance: Some(0) });
                self.emit_checked(Test::of_slot(slot, narrowed).into());
            }
        }
        self.narrow(slot, narrowed);
        Ok(())
    }

    /// As [`Trace::require`], for bounds that may have nothing between them.
    pub fn require_between(&mut self, low: i64, value: impl Into<Value>, high: i64) -> Fused {
        self.require(value, Range::new(low, high).ok_or(Declined)?)
    }

    pub fn require_less(&mut self, left: Value, right: Value) -> Fused {
        match (self.resolve(left).as_constant(), self.resolve(right).as_constant()) {
            (_, Some(bound)) => self.require_between(i64::MIN, left, bound.checked_sub(1).ok_or(Declined)?),
            (Some(bound), _) => self.require_between(bound.checked_add(1).ok_or(Declined)?, right, i64::MAX),
            _ => self.less(left, right).then_some(()).ok_or(Declined),
        }
    }

    /// What the source of `value` must be checked for, to bring `value` into `range`.
    pub(super) fn narrowing(&self, value: Value, range: Range) -> Fused<Range> {
        let word = self.seen_in(value.source);
        if !range.contains(value.at(word)) {
            return Err(Declined);
        }
        Ok(self.context.slot_range(value.source).around(range.preimage(value.scale, word, value.at(word)), word))
    }

    /// Failing early is as good as failing late: the single steps from there come to the same end.
    fn tighten(&mut self, checker: Checker, range: Range) {
        let word = self.seen_in(checker.slot);
        let operation = &mut self.operations[checker.operation];
        match (checker.distance, &mut operation.kind) {
            (Some(distance), _) => {
                operation.check = operation.check.shift(distance).around(range, word).shift(distance.wrapping_neg());
            }
            (None, Kind::Load { domain, .. } | Kind::Store { domain, .. }) => *domain = domain.around(range, word),
            (None, _) => unreachable!("only an access has an address"),
        }
    }

    pub(super) fn narrow(&mut self, slot: Slot, range: Range) {
        self.context.set_range(slot, range);
        if range.span == 0 {
            self.context.substitute(slot, Value::constant(range.low));
        }
    }

    fn answer(&self, test: Test) -> i64 {
        let (left, right) = (self.seen_in(test.left.source), self.seen_in(test.right.source));
        test.action.apply(left, right, &Coefficients::of(test.left, test.right)).expect("a comparison cannot fail")
    }

    /// Goes the way that the present state goes. The other way is an exit, which is translated if it is ever taken.
    pub(super) fn branch(&mut self, test: Test) -> bool {
        let (answer, slot) = (self.answer(test), test.left.source);
        let holds = test.check.contains(answer);
        let taken = if holds { test } else { Test { check: test.check.complement(), ..test } };
        let just_before = |checker: &&Checker| (checker.slot, checker.operation + 1) == (slot, self.operations.len());
        if self.failed == Some(Test { check: taken.check.complement(), ..taken }) {
            // Coming here has decided it.
        } else if let Some(&checker) = self.checkers.iter().find(just_before).filter(|_| self.can_absorb(taken, answer))
        {
            self.tighten(checker, taken.check);
        } else {
            // Only a temporary that the context holds on to means the same to the code behind the exit.
            let lasts = |value: Value| !value.source.is_temporary() || self.context.is_source(value.source);
            self.emit_checked(taken.into()).failed = (lasts(test.left) && lasts(test.right)).then_some(taken);
        }
        self.checkers.clear();
        self.has_branched = true;
        if test.action == Action::Copy && slot.anchored().is_none() {
            self.narrow(slot, self.context.slot_range(slot).intersect(taken.check, answer));
        }
        holds
    }

    /// Whether the last operation, if it checks the slot that is tested, can make this test as well. The other way
    /// then repeats it, which for a mere check costs no more than the branch would have.
    fn can_absorb(&self, test: Test, answer: i64) -> bool {
        let known = self.context.slot_range(test.left.source);
        test.action == Action::Copy
            && self
                .operations
                .last()
                .is_some_and(|last| last.kind == Kind::Compute(Action::Copy) && last.result.is_none())
            && test.check.covers(known.intersect(test.check, answer))
    }

    /// Branches on whether `left + right` lies in `range`.
    fn test_sum(&mut self, left: Value, right: Value, range: Range) -> bool {
        let (left, right) = left.sum(right).map_or((left, right), |sum| (sum, Value::constant(0)));
        let possible = self.context.range(left).plus(self.context.range(right));
        range.covers(possible) || (range.meets(possible) && self.branch(Test::of_sum(left, right, range)))
    }

    /// Branches on whether `value` lies in `range`.
    pub fn test(&mut self, value: Value, range: Range) -> bool {
        self.test_sum(self.resolve(value), Value::constant(0), range)
    }

    pub fn equal(&mut self, left: Value, right: impl Into<Value>) -> bool {
        self.test_sum(self.resolve(left), self.resolve(right).times(-1), Range::only(0))
    }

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

    /// Specialises the rest of the trace on `value` being `equal` plus what it now takes to make them so.
    fn pin_to(&mut self, value: Value, equal: Value, guess: Option<Guess>) -> Value {
        let value = self.resolve(value);
        if (value.source, value.scale) == (equal.source, equal.scale) {
            return value;
        }
        let difference = self.seen(value).wrapping_sub(self.seen(equal));
        let test = Test::of_sum(value, equal.times(-1), Range::only(difference));
        let blame = guess.map(|guess| (self.site, guess));
        match self.maker(value).filter(|&maker| maker + 1 == self.operations.len() && test.action == Action::Copy) {
            Some(maker) if self.operations[maker].exit.as_ref().is_some_and(|exit| exit.steps == self.steps) => {
                assert!(self.require(value, Range::only(difference)).is_ok(), "the value is what it is seen to be");
                let exit = self.operations[maker].exit.as_mut().expect("it has one");
                exit.blame = blame.or(exit.blame);
            }
            _ => self.emit_checked(test.into()).blame = blame,
        }
        self.checkers.clear();
        let pinned = equal.plus(difference);
        if value.scale == 1 && !value.is_static() {
            self.context.substitute(value.source, pinned.minus(value.offset));
            self.context.learn(value.source, pinned.minus(value.offset), false);
        }
        pinned
    }

    /// Specialises on a word that takes few values, such as a return address. Each other value gets its own trace.
    pub fn pin(&mut self, value: Value) -> i64 {
        self.pin_to(value, Value::constant(0), None).offset
    }

    /// As [`Trace::pin`], for an address that keeps its distance from the top of the main stack.
    pub fn pin_near(&mut self, value: Value) -> Value {
        self.pin_to(value, self.anchor(), None)
    }

    /// As [`Trace::pin_near`], for a word that moves `scale` times as fast as the stack.
    pub fn pin_scaled(&mut self, value: Value, scale: i64) -> Value {
        self.pin_to(value, self.anchor().times(scale), None)
    }

    /// Specialises on a word that is usually the same each time, until it proves not to be.
    pub fn guess(&mut self, value: Value) -> Value {
        let value = self.resolve(value);
        if value.is_static() || self.misses(Guess::Constant) >= GUESSES {
            return value;
        }
        self.pin_to(value, Value::constant(0), Some(Guess::Constant))
    }

    /// As [`Trace::guess`], and then that the frame which a static link leads to is at a fixed distance.
    pub fn guess_link(&mut self, link: Value) -> Value {
        let is_open = self.context.relative && !self.resolve(link).is_static();
        if is_open && (GUESSES..4 * GUESSES).contains(&self.misses(Guess::Constant)) {
            return self.pin_to(link, self.anchor(), Some(Guess::Constant));
        }
        self.guess(link)
    }

    /// Guesses an entry of a display. The running procedure's frame moves with the stack; the others stay, as a rule.
    pub fn guess_frame(&mut self, frame: Value, is_running: bool) -> Value {
        let is_open = is_running && !self.resolve(frame).is_static() && self.misses(Guess::Constant) < 4 * GUESSES;
        if is_open { self.pin_to(frame, self.anchor(), Some(Guess::Constant)) } else { self.guess_link(frame) }
    }

    /// What addresses in the main stack are counted from.
    pub(super) fn anchor(&self) -> Value {
        if self.context.relative { Value::of(Slot::anchor(0)) } else { Value::constant(0) }
    }
}
