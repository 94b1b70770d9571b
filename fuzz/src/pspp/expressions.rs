//! Conditions and expressions. `depth` is how far they may still nest.

use super::{Kind, Writer};

impl Writer<'_, '_> {
    pub(super) fn condition(&mut self, depth: u32) -> String {
        match self.dice.below(if depth == 0 { 1 } else { 7 }) {
            0..=2 => {
                let relation = self.dice.pick(&["<", "<=", "=", "<>", ">=", ">"]);
                format!("{} {relation} {}", self.expression(1), self.expression(1))
            }
            3 => format!("not {}", self.condition(depth - 1)),
            4 => format!("({})", self.condition(depth - 1)),
            5 => format!("{} and {}", self.condition(depth - 1), self.condition(depth - 1)),
            _ => format!("{} or {}", self.condition(depth - 1), self.condition(depth - 1)),
        }
    }

    pub(super) fn expression(&mut self, depth: u32) -> String {
        match self.dice.below(if depth == 0 { 4 } else { 10 }) {
            0 => self.number().saturating_abs().to_string(),
            1..=3 => self.name(|kind| matches!(kind, Kind::Constant | Kind::Variable)).into(),
            4 => format!("-{}", self.expression(depth - 1)),
            5 | 6 => format!("{} + {}", self.expression(depth - 1), self.expression(depth - 1)),
            7 => format!("{} - ({})", self.expression(depth - 1), self.expression(depth - 1)),
            _ => {
                // A trap hides all that a program has computed, so factors and divisors are mostly harmless.
                let (left, operator) = (self.expression(depth - 1), self.dice.pick(&["/", "*"]));
                let right = match self.dice.below(40) {
                    0..=36 => self.dice.within(1..=4).to_string(),
                    37 => format!("({})", self.expression(depth - 1)),
                    _ => self.expression(0),
                };
                format!("{left} {operator} {right}")
            }
        }
    }

    pub(super) fn number(&mut self) -> i64 {
        if self.dice.one_in(60) { self.dice.boundary(i64::MIN..=i64::MAX) } else { self.dice.within(-9..=20) }
    }
}
