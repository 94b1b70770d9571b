//! Arithmetic on values. What stays linear in one source costs no operation.

use super::{Attempt, Checked, Checker, Declined, Trace};
use crate::action::{Action, Coefficients};
use crate::arithmetic::Integers;
use crate::operation::{Guess, Kind, Operation};
use crate::range::Range;
use crate::value::Value;

/// An operator on integers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Trace<'_> {
    /// Emits an operation whose answer, now `word` and always in `range`, goes to a temporary.
    pub(super) fn produce(&mut self, operation: Operation, word: i64, range: Range) -> Value {
        let slot = self.temporary();
        self.emit_checked(Operation { result: Some((slot, 0)), ..operation });
        self.wrote(slot, word, range);
        self.checkers.push(Checker { slot, operation: self.operations.len() - 1, checked: Checked::Answer(0) });
        Value::of(slot)
    }

    /// The operation of this trace that has computed the source of `value`, if that is a temporary.
    pub(super) fn maker(&self, value: Value) -> Option<usize> {
        let makes = |operation: &Operation| operation.result.is_some_and(|(slot, _)| slot == value.source);
        self.operations.iter().rposition(makes).filter(|_| value.source.is_temporary())
    }

    /// The low 16 bits of a word. They need no operation if the trace has put a static value there.
    pub fn low_field(&mut self, word: Value) -> Attempt<Value> {
        match self.maker(word).map(|maker| &self.operations[maker]) {
            Some(&Operation { kind: Kind::Compute(Action::ReplaceLow), right, result: Some((slot, 0)), .. })
                if word == Value::of(slot) && right.source == self.anchor().source =>
            {
                Ok(right)
            }
            _ => self.compute(Action::And, word, 0xffff),
        }
    }

    /// The same word, as a value whose scale is 1.
    pub(super) fn unscaled(&mut self, value: impl Into<Value>) -> Value {
        let value = self.resolve(value);
        if value.scale == 1 { value } else { self.computed_sum(value, Value::constant(0)) }
    }

    fn computed_sum(&mut self, left: Value, right: Value) -> Value {
        let operation = Operation::sum(left, right);
        let offset = left.offset.wrapping_add(right.offset);
        let (left, right) = (Value { offset: 0, ..left }, Value { offset: 0, ..right });
        let word = self.seen(left).wrapping_add(self.seen(right));
        self.produce(operation, word, self.context.range(left).plus(self.context.range(right))).plus(offset)
    }

    /// The sum modulo 2^64.
    pub fn sum(&mut self, left: Value, right: Value) -> Value {
        let (left, right) = (self.resolve(left), self.resolve(right));
        left.sum(right).unwrap_or_else(|| self.computed_sum(left, right))
    }

    /// The difference modulo 2^64.
    pub fn difference(&mut self, left: Value, right: Value) -> Value {
        self.sum(left, right.times(-1))
    }

    /// Applies one of the actions that take their operands whole.
    pub fn compute(&mut self, action: Action, left: impl Into<Value>, right: impl Into<Value>) -> Attempt<Value> {
        let (left, right) = (self.unscaled(left), self.unscaled(right));
        let (x, y) = (self.seen_in(left.source), self.seen_in(right.source));
        let word = action.apply(x, y, &Coefficients::of(left, right)).ok_or(Declined)?;
        if left.as_constant().and(right.as_constant()).is_some() {
            return Ok(Value::constant(word));
        }
        Ok(self.produce(Operation::new(Kind::Compute(action), left, right), word, Range::ALL))
    }

    /// [`Action::And`] or [`Action::Or`] on words that are 0 or 1, one of which a comparison has often made constant.
    pub fn connect(&mut self, action: Action, left: Value, right: Value) -> Attempt<Value> {
        match by_constant(self.resolve(left), self.resolve(right)) {
            Some((other, truth)) if truth == i64::from(action == Action::And) => Ok(other),
            Some((_, truth)) => Ok(truth.into()),
            None => self.compute(action, left, right),
        }
    }

    /// The exact result, which must fit a word. Division truncates.
    pub fn exact(&mut self, operator: Operator, left: Value, right: Value) -> Attempt<Value> {
        match operator {
            Operator::Add => self.exact_sum(left, right),
            Operator::Subtract => self.exact_difference(left, right),
            Operator::Multiply => self.exact_product(left, right),
            Operator::Divide => self.compute(Action::Divide, left, right),
            Operator::Remainder => self.compute(Action::Remainder, left, right),
        }
    }

    /// Requires that `value + addend` fit a word. That check can merge with others, which an exact action cannot.
    fn require_room(&mut self, value: Value, addend: i128) -> Attempt {
        let bound = |word: i64| (i128::from(word) - addend).clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        self.require_between(bound(i64::MIN), value, bound(i64::MAX))
    }

    fn exact_sum(&mut self, left: Value, right: Value) -> Attempt<Value> {
        if let Some((value, addend)) = by_constant(left, right) {
            self.require_room(value, addend.into())?;
        }
        let ((least, greatest), (low, high)) = (self.range(left).bounds(), self.range(right).bounds());
        let always_fits = least.checked_add(low).and(greatest.checked_add(high)).is_some();
        if always_fits { Ok(self.sum(left, right)) } else { self.compute(Action::ExactAdd, left, right) }
    }

    fn exact_difference(&mut self, left: Value, right: Value) -> Attempt<Value> {
        if let Some(subtrahend) = right.as_constant() {
            self.require_room(left, -i128::from(subtrahend))?;
        }
        let ((least, greatest), (low, high)) = (self.range(left).bounds(), self.range(right).bounds());
        let always_fits = least.checked_sub(high).and(greatest.checked_sub(low)).is_some();
        if always_fits { Ok(self.difference(left, right)) } else { self.compute(Action::ExactSubtract, left, right) }
    }

    fn exact_product(&mut self, left: Value, right: Value) -> Attempt<Value> {
        let Some((value, factor)) = by_constant(left, right) else {
            return self.compute(Action::ExactMultiply, left, right);
        };
        let bound = (i64::MAX as u64 / factor.unsigned_abs().max(1)) as i64;
        self.require(value, Range::between(-bound, bound))?;
        Ok(value.times(factor))
    }

    /// The product modulo 2^64.
    fn product(&mut self, left: Value, right: Value) -> Attempt<Value> {
        match by_constant(left, right) {
            Some((value, factor)) => Ok(value.times(factor)),
            None => self.compute(Action::WrappingMultiply, left, right),
        }
    }

    /// Applies `operator` as `integers` does.
    pub fn integer(
        &mut self,
        integers: Integers,
        operator: Operator,
        left: impl Into<Value>,
        right: impl Into<Value>,
    ) -> Attempt<Value> {
        let (left, right) = (self.resolve(left), self.resolve(right));
        // Narrower integers are computed exactly, and wrapped afterwards.
        let is_modular = integers.wraps() && integers.bits() == 64;
        let result = match operator {
            Operator::Add if is_modular => self.sum(left, right),
            Operator::Subtract if is_modular => self.difference(left, right),
            Operator::Multiply if is_modular => self.product(left, right)?,
            Operator::Divide if integers.floors() => self.compute(Action::FloorDivide, left, right)?,
            Operator::Remainder if integers.floors() => self.compute(Action::FloorRemainder, left, right)?,
            _ => self.exact(operator, left, right)?,
        };
        if integers.wraps() {
            return self.wrap(result, integers.bits());
        }
        self.require(result, Range::signed(integers.bits())).map(|()| result)
    }

    /// The low bits of a word, with their sign. A check stands in for that until a word has needed it.
    pub fn wrap(&mut self, value: Value, bits: u32) -> Attempt<Value> {
        let range = Range::signed(bits);
        if range.covers(self.range(value)) {
            return Ok(value);
        }
        if self.misses(Guess::Fits) == 0 {
            if self.require(value, range).is_ok() {
                return Ok(value);
            }
            self.profile.miss(self.site, Guess::Fits);
        }
        let wrapped = self.compute(Action::Wrap, value, i64::from(64 - bits))?;
        // This cannot fail. It tells the context the range.
        self.require(wrapped, range).map(|()| wrapped)
    }
}

/// The operands of a symmetric operator, if one of them is constant.
fn by_constant(left: Value, right: Value) -> Option<(Value, i64)> {
    right.as_constant().map(|factor| (left, factor)).or(left.as_constant().map(|factor| (right, factor)))
}
