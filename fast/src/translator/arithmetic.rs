//! Arithmetic on values. What stays linear in one source costs no operation.

use super::{Checker, Declined, Fused, Trace};
use crate::action::{Action, Coefficients, Guess, Kind, Operation, Test};
use crate::arithmetic::Integers;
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
        self.checkers.push(Checker { slot, operation: self.operations.len() - 1, distance: Some(0) });
        Value::of(slot)
    }

    /// The operation of this trace that has computed the source of `value`, if that is a temporary.
    pub(super) fn maker(&self, value: Value) -> Option<usize> {
        let makes = |operation: &Operation| operation.result.is_some_and(|(slot, _)| slot == value.source);
        self.operations.iter().rposition(makes).filter(|_| value.source.is_temporary())
    }

    /// The low 16 bits of a word. They need no operation if the trace has put a static value there.
    pub fn low_field(&mut self, word: Value) -> Fused<Value> {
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
        let operation = Operation { check: Range::ALL, ..Test::of_sum(left, right, Range::ALL).into() };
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

    /// Applies one of the actions that take their operands whole.
    pub fn compute(&mut self, action: Action, left: impl Into<Value>, right: impl Into<Value>) -> Fused<Value> {
        let (left, right) = (self.unscaled(left), self.unscaled(right));
        let (x, y) = (self.seen_in(left.source), self.seen_in(right.source));
        let word = action.apply(x, y, &Coefficients::of(left, right)).ok_or(Declined)?;
        if left.as_constant().and(right.as_constant()).is_some() {
            return Ok(Value::constant(word));
        }
        Ok(self.produce(Operation::new(Kind::Compute(action), left, right), word, Range::ALL))
    }

    /// [`Action::And`] or [`Action::Or`] on words that are 0 or 1, one of which a comparison has often made constant.
    pub fn connect(&mut self, action: Action, left: Value, right: Value) -> Fused<Value> {
        match by_constant(self.resolve(left), self.resolve(right)) {
            Some((other, truth)) if truth == i64::from(action == Action::And) => Ok(other),
            Some((_, truth)) => Ok(truth.into()),
            None => self.compute(action, left, right),
        }
    }

    /// The exact sum, difference or product, which must fit a word.
    pub fn exact(&mut self, operator: Operator, left: Value, right: Value) -> Fused<Value> {
        let (action, addend) = match operator {
            Operator::Add => (Action::ExactAdd, right),
            Operator::Subtract => (Action::ExactSubtract, right.times(-1)),
            _ => return self.exact_product(left, right),
        };
        // Beside a constant, the other operand's range decides.
        let sign = if operator == Operator::Add { 1 } else { -1 };
        let clamped = |bound: i64, by: i128| (i128::from(bound) - by).clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        let mut confine = |value, by| self.require_between(clamped(i64::MIN, by), value, clamped(i64::MAX, by));
        match (left.as_constant(), right.as_constant()) {
            (_, Some(constant)) => confine(left, sign * i128::from(constant))?,
            (Some(constant), _) if operator == Operator::Add => confine(right, constant.into())?,
            _ => {}
        }
        let ((least, greatest), (low, high)) = (self.range(left).bounds(), self.range(right).bounds());
        let (low, high) = if operator == Operator::Add { (low, high) } else { (high, low) };
        let fits = |x, y| action.apply(x, y, &Coefficients::default()).is_some();
        if fits(least, low) && fits(greatest, high) {
            Ok(self.sum(left, addend))
        } else {
            self.compute(action, left, right)
        }
    }

    fn exact_product(&mut self, left: Value, right: Value) -> Fused<Value> {
        let Some((value, factor)) = by_constant(left, right) else {
            return self.compute(Action::ExactMultiply, left, right);
        };
        let bound = (i64::MAX as u64 / factor.unsigned_abs().max(1)) as i64;
        self.require(value, Range::between(-bound, bound))?;
        Ok(value.times(factor))
    }

    fn modular(&mut self, operator: Operator, left: Value, right: Value) -> Fused<Value> {
        match (operator, by_constant(left, right)) {
            (Operator::Add, _) => Ok(self.sum(left, right)),
            (Operator::Subtract, _) => Ok(self.sum(left, right.times(-1))),
            (_, Some((value, factor))) => Ok(value.times(factor)),
            (_, None) => self.compute(Action::WrappingMultiply, left, right),
        }
    }

    /// Applies `operator` as `integers` does.
    pub fn integer(
        &mut self,
        integers: Integers,
        operator: Operator,
        left: impl Into<Value>,
        right: impl Into<Value>,
    ) -> Fused<Value> {
        let (left, right) = (self.resolve(left), self.resolve(right));
        let result = match (operator, integers.floors()) {
            (Operator::Divide, false) => self.compute(Action::Divide, left, right),
            (Operator::Divide, true) => self.compute(Action::FloorDivide, left, right),
            (Operator::Remainder, false) => self.compute(Action::Remainder, left, right),
            (Operator::Remainder, true) => self.compute(Action::FloorRemainder, left, right),
            _ if integers.wraps() && integers.bits() == 64 => self.modular(operator, left, right),
            _ => self.exact(operator, left, right),
        }?;
        self.fit(integers, result)
    }

    /// Narrows an exact result as `integers` does.
    pub fn fit(&mut self, integers: Integers, value: Value) -> Fused<Value> {
        if integers.wraps() {
            return self.wrap(value, integers.bits());
        }
        self.require(value, Range::signed(integers.bits())).map(|()| value)
    }

    /// The low bits of a word, with their sign. A check stands in for that until a word has needed it.
    pub fn wrap(&mut self, value: Value, bits: u32) -> Fused<Value> {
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
        self.require(wrapped, range).map(|()| wrapped)
    }
}

/// The operands of a symmetric operator, if one of them is constant.
fn by_constant(left: Value, right: Value) -> Option<(Value, i64)> {
    right.as_constant().map(|factor| (left, factor)).or(left.as_constant().map(|factor| (right, factor)))
}
