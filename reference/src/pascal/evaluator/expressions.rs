//! Expressions.

use std::cmp::Ordering;

use stackspec_spec::pascal::syntax::{Expression, ExpressionKind, Member, Operator, Relation, Side, TypeId, Unary};
use stackspec_spec::{Division, Overflow, Position, Trap};

use super::store::{Binding, Location, Value};
use super::{Evaluator, Run, trap, trap_if, undefined};

fn truth(holds: bool) -> Value {
    Value::Ordinal(holds.into())
}

fn real(x: f64, at: Position) -> Run<Value> {
    if x.is_finite() { Ok(Value::Real(x)) } else { trap(Trap::Overflow, at, "the result is too large for a real") }
}

/// `sqrt` is defined by Heron's rule, which every target can follow to the last bit.
fn root(x: f64) -> f64 {
    let falling = |&estimate: &f64| Some((estimate + x / estimate) / 2.0).filter(|&next| next < estimate);
    std::iter::successors((x > 0.0).then_some(x + 1.0), falling).last().unwrap_or(x)
}

impl Evaluator<'_> {
    pub(super) fn holds(&mut self, condition: &Expression) -> Run<bool> {
        let stack = self.stack.len();
        let value = self.ordinal(condition)?;
        self.stack.truncate(stack);
        Ok(value != 0)
    }

    pub(super) fn ordinal(&mut self, e: &Expression) -> Run<i64> {
        let Value::Ordinal(number) = self.value(e)? else { unreachable!("the checker wants an ordinal type") };
        Ok(number)
    }

    /// Where an array, a record or a string constant is.
    pub(super) fn structure(&mut self, e: &Expression) -> Run<Location> {
        match &e.kind {
            ExpressionKind::Variable(place) => self.locate(place),
            ExpressionKind::String(codes) => {
                self.push(&codes.iter().map(|&code| Value::Ordinal(code.into())).collect::<Vec<_>>(), e.position)
            }
            _ => unreachable!("nothing else has a structured type"),
        }
    }

    /// The value of an expression that is not structured.
    pub(super) fn value(&mut self, e: &Expression) -> Run<Value> {
        match &e.kind {
            ExpressionKind::Ordinal(number) => Ok(Value::Ordinal(*number)),
            ExpressionKind::Real(x) => Ok(Value::Real(*x)),
            ExpressionKind::Nil => Ok(Value::Pointer(None)),
            ExpressionKind::Variable(place) => self.locate(place).and_then(|location| self.load(location, e.position)),
            ExpressionKind::Bound { array, dimension, side } => match (self.binding(*array), side) {
                (Binding::Array(_, bounds), Side::Lower) => Ok(Value::Ordinal(bounds[*dimension].low)),
                (Binding::Array(_, bounds), Side::Upper) => Ok(Value::Ordinal(bounds[*dimension].high)),
                _ => unreachable!("a conformant array has its bounds"),
            },
            ExpressionKind::Call(call) => self.call(call),
            ExpressionKind::Unary(operation, operand) => self.unary(*operation, operand, e),
            ExpressionKind::Binary(operator, left, right) => self.binary(*operator, left, right, e.position),
            ExpressionKind::Compare(relation, left, right) => self.compare(*relation, left, right).map(truth),
            ExpressionKind::In(element, set) => self.contains(element, set).map(truth),
            ExpressionKind::Set(members) => {
                members.iter().try_fold(0, |set, member| Ok(set | self.members(member)?)).map(Value::Set)
            }
            ExpressionKind::EndOfFile => Ok(truth(self.console.peek(0).is_none())),
            ExpressionKind::EndOfLine => Ok(truth(matches!(self.console.peek(0), None | Some(b'\n' | b'\r')))),
            ExpressionKind::String(_) => unreachable!("a string is structured"),
        }
    }

    fn unary(&mut self, operation: Unary, operand: &Expression, whole: &Expression) -> Run<Value> {
        let at = whole.position;
        match (operation, self.value(operand)?) {
            (Unary::Negate, Value::Ordinal(n)) => self.integer(-i128::from(n), at),
            (Unary::Negate, Value::Real(x)) => Ok(Value::Real(-x)),
            (Unary::Not, Value::Ordinal(n)) => Ok(truth(n == 0)),
            (Unary::Float, Value::Ordinal(n)) => Ok(Value::Real(n as f64)),
            (Unary::Abs, Value::Ordinal(n)) => self.integer(i128::from(n).abs(), at),
            (Unary::Abs, Value::Real(x)) => Ok(Value::Real(if x < 0.0 { -x } else { x })),
            (Unary::Sqr, Value::Ordinal(n)) => self.integer(i128::from(n).pow(2), at),
            (Unary::Sqr, Value::Real(x)) => real(x * x, at),
            (Unary::Sqrt, Value::Real(x)) if x < 0.0 => {
                trap(Trap::OutOfRange, at, "a negative number has no square root")
            }
            (Unary::Sqrt, Value::Real(x)) => Ok(Value::Real(root(x))),
            (Unary::Odd, Value::Ordinal(n)) => Ok(truth(n & 1 == 1)),
            (Unary::Ord, value) => Ok(value),
            (Unary::Chr, Value::Ordinal(n)) => self.numbered(n.into(), whole.ty, at),
            (Unary::Succ, Value::Ordinal(n)) => self.numbered(i128::from(n) + 1, whole.ty, at),
            (Unary::Pred, Value::Ordinal(n)) => self.numbered(i128::from(n) - 1, whole.ty, at),
            (Unary::Trunc, Value::Real(x)) => self.exactly(x as i128, at),
            (Unary::Round, Value::Real(x)) => self.exactly((x + 0.5f64.copysign(x)) as i128, at),
            _ => unreachable!("the checker has matched the operand to the operation"),
        }
    }

    fn binary(&mut self, operator: Operator, left: &Expression, right: &Expression, at: Position) -> Run<Value> {
        let zero_divisor = || trap(Trap::DivideByZero, at, "the divisor is zero");
        match (self.value(left)?, self.value(right)?) {
            (Value::Ordinal(a), Value::Ordinal(b)) => {
                let (a, b) = (i128::from(a), i128::from(b));
                let floors = self.choices.division == Division::Floor;
                let quotient = || if floors { (a * b.signum()).div_euclid(b.abs()) } else { a / b };
                let exact = match operator {
                    Operator::Add => a + b,
                    Operator::Subtract => a - b,
                    Operator::Multiply => a * b,
                    Operator::Divide | Operator::Modulo if b == 0 => return zero_divisor(),
                    Operator::Divide => quotient(),
                    Operator::Modulo => a - b * quotient(),
                    Operator::And => a & b,
                    Operator::Or => a | b,
                };
                self.integer(exact, at)
            }
            (Value::Real(a), Value::Real(b)) => match operator {
                Operator::Add => real(a + b, at),
                Operator::Subtract => real(a - b, at),
                Operator::Multiply => real(a * b, at),
                Operator::Divide if b == 0.0 => zero_divisor(),
                Operator::Divide => real(a / b, at),
                Operator::Modulo | Operator::And | Operator::Or => unreachable!("these take no reals"),
            },
            (Value::Set(a), Value::Set(b)) => Ok(Value::Set(match operator {
                Operator::Add => a | b,
                Operator::Subtract => a & !b,
                Operator::Multiply => a & b,
                Operator::Divide | Operator::Modulo | Operator::And | Operator::Or => {
                    unreachable!("these take no sets")
                }
            })),
            _ => unreachable!("the checker has given both operands one type"),
        }
    }

    fn compare(&mut self, relation: Relation, left: &Expression, right: &Expression) -> Run<bool> {
        let order = if self.program.is_structured(left.ty) {
            Some(self.order_strings(left, right)?)
        } else {
            match (self.value(left)?, self.value(right)?) {
                // Sets are ordered by inclusion, which leaves some pairs without an order.
                (Value::Set(a), Value::Set(b)) => (a & b == a || a & b == b).then(|| a.cmp(&b)),
                (a, b) => a.partial_cmp(&b),
            }
        };
        Ok(match relation {
            Relation::Equal => order.is_some_and(Ordering::is_eq),
            Relation::Unequal => order.is_none_or(Ordering::is_ne),
            Relation::Less => order.is_some_and(Ordering::is_lt),
            Relation::AtMost => order.is_some_and(Ordering::is_le),
            Relation::Greater => order.is_some_and(Ordering::is_gt),
            Relation::AtLeast => order.is_some_and(Ordering::is_ge),
        })
    }

    fn order_strings(&mut self, left: &Expression, right: &Expression) -> Run<Ordering> {
        let (a, b) = (self.structure(left)?, self.structure(right)?);
        Ok(self.characters(a, left)?.cmp(&self.characters(b, right)?))
    }

    /// The codes of the string that `e` has been found to lie at.
    pub(super) fn characters(&mut self, start: Location, e: &Expression) -> Run<Vec<i64>> {
        let length = self.shapes.count(e.ty);
        let code = |value: &Value| match value {
            Value::Ordinal(code) => Ok(*code),
            _ => undefined(Trap::UndefinedValue, e.position, "a character of this string has no value"),
        };
        self.components(start, length, e.position)?.iter().map(code).collect()
    }

    fn contains(&mut self, element: &Expression, set: &Expression) -> Run<bool> {
        let member = self.ordinal(element)?;
        Ok(matches!(self.value(set)?, Value::Set(set) if (0..=63).contains(&member) && set >> member & 1 == 1))
    }

    fn members(&mut self, member: &Member) -> Run<u64> {
        Ok(match member {
            Member::One(e) => 1 << self.element_number(e)?,
            Member::Range(low, high) => {
                u64::MAX << self.element_number(low)? & u64::MAX >> (63 - self.element_number(high)?)
            }
        })
    }

    fn element_number(&mut self, e: &Expression) -> Run<i64> {
        match self.ordinal(e)? {
            number @ 0..=63 => Ok(number),
            number => undefined(Trap::OutOfRange, e.position, format!("no set can hold {number}")),
        }
    }

    /// The value of an ordinal type that has this number.
    fn numbered(&self, number: i128, ty: TypeId, at: Position) -> Run<Value> {
        match self.program.range(ty) {
            None => self.integer(number, at),
            Some((low, high)) if (low.into()..=high.into()).contains(&number) => Ok(Value::Ordinal(number as i64)),
            Some(_) => {
                let message = format!("no value of this type has the number {number}");
                trap_if(self.profile.checks_ordinals, Trap::OutOfRange, at, message)
            }
        }
    }

    /// The result of integer arithmetic, by the choice `overflow`.
    fn integer(&self, exact: i128, at: Position) -> Run<Value> {
        let spare = 128 - self.profile.int_bits;
        self.exactly(if self.choices.overflow == Overflow::Wrap { exact << spare >> spare } else { exact }, at)
    }

    /// An integer that must fit as it is.
    fn exactly(&self, exact: i128, at: Position) -> Run<Value> {
        match i64::try_from(exact) {
            Ok(number) if self.profile.integers().contains(&number) => Ok(Value::Ordinal(number)),
            _ => trap(Trap::Overflow, at, format!("this does not fit an integer of {} bits", self.profile.int_bits)),
        }
    }
}
