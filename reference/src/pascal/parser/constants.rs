//! Literals, and the expressions that can be worked out before the program runs.

use stackspec_spec::Division;
use stackspec_spec::pascal::syntax::{Expression, ExpressionKind, Operator, Type, TypeId, Unary};

use super::{Parsed, Parser};
use crate::Diagnostic;
use crate::lexer::Token;

/// The most characters that the uses of named strings may come to. Each use is a copy.
const MAX_COPIED: usize = 1_000_000;

fn fold_reals(operator: Operator, a: f64, b: f64) -> f64 {
    match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide => a / b,
        Operator::Modulo | Operator::And | Operator::Or => unreachable!("these take no reals"),
    }
}

impl Parser<'_> {
    /// An expression whose value is known, replaced by that value.
    pub(super) fn constant(&mut self) -> Parsed<Expression> {
        self.tokens.begin_statement();
        let e = self.simple_expression()?;
        match self.fold(&e)? {
            Some(kind) => Ok(Expression { kind, ..e }),
            None => Err(Diagnostic::new(e.position, "expected a constant")),
        }
    }

    /// The value of constants joined by signs, arithmetic operators, `ord` and `chr`.
    pub(super) fn fold(&self, e: &Expression) -> Parsed<Option<ExpressionKind>> {
        use ExpressionKind::{Binary, Ordinal, Real};
        let integer = |exact: Option<i64>| {
            let values = self.program.range(e.ty).map_or(self.profile.integers(), |(low, high)| low..=high);
            exact.filter(|exact| values.contains(exact)).map(Ordinal)
        };
        let value = match &e.kind {
            Ordinal(_) | Real(_) | ExpressionKind::String(_) => Some(e.kind.clone()),
            ExpressionKind::Unary(operation, operand) => match (operation, self.fold(operand)?) {
                (Unary::Negate, Some(Ordinal(n))) => integer(n.checked_neg()),
                (Unary::Negate, Some(Real(x))) => Some(Real(-x)),
                (Unary::Float, Some(Ordinal(n))) => Some(Real(n as f64)),
                (Unary::Ord | Unary::Chr, Some(Ordinal(n))) => integer(Some(n)),
                _ => return Ok(None),
            },
            Binary(Operator::And | Operator::Or, ..) => return Ok(None),
            Binary(operator, left, right) => match (self.fold(left)?, self.fold(right)?) {
                (Some(Ordinal(a)), Some(Ordinal(b))) => integer(self.fold_integers(*operator, a, b)),
                (Some(Real(a)), Some(Real(b))) => Some(Real(fold_reals(*operator, a, b))),
                _ => return Ok(None),
            },
            _ => return Ok(None),
        };
        let value = value.filter(|value| !matches!(value, Real(x) if !x.is_finite()));
        value.map(Some).ok_or_else(|| Diagnostic::new(e.position, "this constant overflows or divides by zero"))
    }

    fn fold_integers(&self, operator: Operator, a: i64, b: i64) -> Option<i64> {
        match operator {
            Operator::Add => a.checked_add(b),
            Operator::Subtract => a.checked_sub(b),
            Operator::Multiply => a.checked_mul(b),
            Operator::Divide => self.divide(a, b).map(|(quotient, _)| quotient),
            Operator::Modulo => self.divide(a, b).map(|(_, remainder)| remainder),
            Operator::And | Operator::Or => unreachable!("no condition is folded"),
        }
    }

    /// The quotient and the remainder, unless there are none.
    fn divide(&self, dividend: i64, divisor: i64) -> Option<(i64, i64)> {
        let (quotient, remainder) = (dividend.checked_div(divisor)?, dividend % divisor);
        let round_down = self.profile.division == Division::Floor && remainder.signum() == -divisor.signum();
        Some(if round_down { (quotient - 1, remainder + divisor) } else { (quotient, remainder) })
    }

    /// Counts the use of a named constant against the limit on copies.
    pub(super) fn count_copy(&mut self, value: &ExpressionKind, name: &Token) -> Parsed<()> {
        self.copied_characters += if let ExpressionKind::String(codes) = value { codes.len() } else { 0 };
        if self.copied_characters > MAX_COPIED {
            return Err(name.error(format!("the uses of named strings exceed the limit of {MAX_COPIED} characters")));
        }
        Ok(())
    }

    /// A character or a string.
    pub(super) fn quoted(&mut self, literal: &Token) -> Parsed<(ExpressionKind, TypeId)> {
        let codes = literal.text.bytes().map(|byte| (self.profile.encode)(byte).map(|code| code as u8));
        let Some(codes) = codes.collect::<Option<Vec<u8>>>() else {
            return Err(literal.error(format!("this string has a character that {} lacks", self.profile.machine)));
        };
        match codes[..] {
            [code] => Ok((ExpressionKind::Ordinal(code.into()), TypeId::CHAR)),
            _ => Ok((ExpressionKind::String(codes.clone()), self.string_type(codes.len(), literal)?)),
        }
    }

    fn string_type(&mut self, length: usize, literal: &Token) -> Parsed<TypeId> {
        if let Some(&ty) = self.strings.get(&length) {
            return Ok(ty);
        }
        let index = Type::Subrange { host: TypeId::INTEGER, low: 1, high: length as i64 };
        let index = self.new_type(index, literal.position)?;
        let ty = self.new_type(Type::Array { index, element: TypeId::CHAR }, literal.position)?;
        self.strings.insert(length, ty);
        Ok(ty)
    }
}
