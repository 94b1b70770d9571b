//! Expressions. Operators are often left without parentheses: any grouping of them is well typed.

use stackspec_spec::csc488::Word;

use super::{Bounds, Declared, Meaning, Type, Writer};
use crate::writing::bracketed;

impl Writer<'_, '_> {
    /// An expression at most `depth` operators deep.
    pub(super) fn expression(&mut self, of: Type, depth: u32) -> String {
        if depth == 0 || !self.dice.chance(75) || !self.afford(1) {
            let place = self.dice.chance(70).then(|| self.place(of, depth)).flatten();
            return place.unwrap_or_else(|| self.constant(of));
        }
        let depth = depth - 1;
        match (self.dice.below(10), of) {
            (0..=5, Type::Integer) => self.arithmetic(depth),
            (0..=5, Type::Boolean) => self.logic(depth),
            (6, _) => {
                let condition = self.expression(Type::Boolean, depth);
                format!("({condition} ? {} : {})", self.expression(of, depth), self.expression(of, depth))
            }
            _ => match self.choose(|meaning| matches!(meaning, Meaning::Routine(_, result) if *result == Some(of))) {
                Some(function) => self.use_of(&function, depth),
                None => format!("({})", self.expression(of, depth + 1)),
            },
        }
    }

    fn arithmetic(&mut self, depth: u32) -> String {
        let left = self.expression(Type::Integer, depth);
        match self.dice.below(8) {
            0..=2 => format!("{left} + {}", self.expression(Type::Integer, depth)),
            3 | 4 => format!("{left} - {}", self.expression(Type::Integer, depth)),
            5 => format!("{left} * {}", self.expression(Type::Integer, 0)),
            6 if self.dice.chance(4) => format!("{left} / {}", self.expression(Type::Integer, depth)),
            6 => format!("({left}) / {}", self.dice.pick(&[2, 3, -2, 7])),
            _ => format!("-{left}"),
        }
    }

    fn logic(&mut self, depth: u32) -> String {
        let (of, operators): (_, &[_]) = match self.dice.below(10) {
            0..=3 => (Type::Integer, &["<", "=", ">", "<=", ">=", "not ="]),
            4..=6 => (Type::Boolean, &["and", "or"]),
            7 => return format!("not {}", self.expression(Type::Boolean, depth)),
            8 => {
                let (left, relation) = (self.expression(Type::Boolean, depth), self.dice.pick(&["=", "not ="]));
                return format!("({left}) {relation} ({})", self.expression(Type::Boolean, depth));
            }
            _ => {
                let (divisor, guard) = (self.expression(Type::Integer, 0), self.dice.pick(&["not = 0 and", "= 0 or"]));
                return format!("({divisor} {guard} 12 / {divisor} > 2)");
            }
        };
        format!("{} {} {}", self.expression(of, depth), self.dice.pick(operators), self.expression(of, depth))
    }

    pub(super) fn constant(&mut self, of: Type) -> String {
        match of {
            Type::Integer if self.dice.chance(1) => self.dice.boundary(Word::INTEGERS).to_string(),
            Type::Integer => self.dice.within(0..=9).to_string(),
            Type::Boolean => self.dice.chance(50).to_string(),
        }
    }

    /// A value that outlives its statement. Most are cut down, or loops would soon overflow.
    pub(super) fn kept_value(&mut self, of: Type, depth: u32) -> String {
        let value = self.expression(of, depth);
        let compound = of == Type::Integer && value.contains(' ');
        if compound && self.dice.chance(70) && self.afford(self.call_cost()) {
            return format!("wrap({value}, -3, 20)");
        }
        value
    }

    pub(super) fn place(&mut self, of: Type, depth: u32) -> Option<String> {
        let variable = self.choose(|meaning| matches!(meaning, Meaning::Variable(holds, _) if *holds == of))?;
        Some(self.use_of(&variable, depth))
    }

    /// A call of a routine, or a place in a variable.
    pub(super) fn use_of(&mut self, Declared { name, meaning }: &Declared, depth: u32) -> String {
        match meaning {
            Meaning::Variable(_, bounds) => self.element(name, bounds, depth),
            Meaning::Routine(parameters, _) => self.call(name, parameters, depth),
        }
    }

    pub(super) fn element(&mut self, name: &str, bounds: &[Bounds], depth: u32) -> String {
        self.budget -= bounds.len() as i64;
        let subscript = |&Bounds { lower, upper }| {
            if depth > 0 && self.dice.chance(40) && self.afford(self.call_cost()) {
                return format!("wrap({}, {lower}, {})", self.expression(Type::Integer, depth - 1), upper - lower + 1);
            }
            self.dice.within(lower..=upper).to_string()
        };
        name.to_owned() + &bracketed("[", bounds.iter().map(subscript), "]")
    }

    pub(super) fn call(&mut self, name: &str, parameters: &[Type], depth: u32) -> String {
        self.budget -= self.call_cost();
        name.to_owned() + &bracketed("(", parameters.iter().map(|&of| self.kept_value(of, depth)), ")")
    }

    /// The code after a call restores a display register for each level.
    fn call_cost(&self) -> i64 {
        2 + i64::from(self.context.level) / 3
    }
}
