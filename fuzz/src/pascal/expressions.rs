//! Expressions and calls. `depth` is how far one may still nest, and at 0 nothing is called.

use super::types::{Parameter, Type, WORD};
use super::{Callee, Writer};
use crate::writing::{bracketed, visible};

const RELATIONS: [&str; 6] = ["=", "<>", "<", "<=", ">", ">="];

impl Writer<'_, '_> {
    /// An expression that can be assigned to a variable of this type. It is a factor, so any operator may stand beside it.
    pub(super) fn expression(&mut self, ty: Type, depth: usize) -> String {
        let callees = self.callees(|result| result == Some(ty));
        match self.dice.below(10) {
            0 | 1 => self.constant(ty),
            2..=4 => self.place(ty, depth),
            _ if depth == 0 => self.place(ty, depth),
            5 if !callees.is_empty() => {
                let callee = self.near(&callees);
                self.call(callee, depth - 1)
            }
            _ => self.operation(ty, depth - 1),
        }
    }

    /// An expression whose value, if it is a number, cannot grow from one assignment to the next.
    pub(super) fn tame(&mut self, ty: Type, depth: usize) -> String {
        let value = self.expression(ty, depth);
        match ty {
            Type::Integer if !self.dice.chance(3) => format!("{value} mod 97"),
            Type::Real => format!("{value} / 3"),
            _ => value,
        }
    }

    pub(super) fn constant(&mut self, ty: Type) -> String {
        match ty {
            Type::Integer if self.dice.one_in(400) => self.dice.pick(&["maxint", "(-maxint - 1)"]),
            Type::Integer if self.dice.chance(5) => self.dice.pick(&["seven", "minus"]),
            Type::Integer => return format!("({})", self.dice.within(-12..=30)),
            Type::Boolean => self.dice.pick(&["true", "false"]),
            Type::Char => self.dice.pick(&["'A'", "'C'", "'Q'", "'7'", "' '", "letter"]),
            Type::Real => self.dice.pick(&["0.5", "2.25", "(-1.75)", "0.0", "1e-3", "9.995", "99.5", "half"]),
            Type::Colour => self.dice.pick(&["red", "green", "blue"]),
            Type::Digit => self.dice.pick(&["0", "9", "(-2)"]),
            Type::Set => self.dice.pick(&["[]", "[0, 63]", "[2..9, 15]"]),
            Type::Structure(WORD) => self.dice.pick(&["'ABC'", "'ABD'", "'A C'", "title"]),
            _ => return self.place(ty, 0),
        }
        .into()
    }

    fn operation(&mut self, ty: Type, depth: usize) -> String {
        match ty {
            Type::Integer => self.integer(depth),
            Type::Boolean => self.boolean(depth),
            Type::Real => self.real(depth),
            Type::Char if self.dice.chance(25) => self.apply(&["succ", "pred"], ty, depth),
            Type::Char => format!("chr(ord('A') + {})", self.natural("26", depth)),
            Type::Colour if self.dice.chance(3) => self.apply(&["succ", "pred"], ty, depth),
            Type::Colour => self.dice.pick(&["succ(red)", "pred(green)", "succ(green)"]).into(),
            Type::Digit => format!("({} - 2)", self.natural("12", depth)),
            Type::Set if self.dice.chance(50) => self.infix(ty, &["+", "-", "*"], ty, depth),
            Type::Set => {
                format!("[{}..{}, {}]", self.natural("64", 0), self.natural("64", depth), self.natural("64", depth))
            }
            _ => self.place(ty, depth),
        }
    }

    fn infix(&mut self, left: Type, operators: &[&str], right: Type, depth: usize) -> String {
        format!("({} {} {})", self.expression(left, depth), self.dice.pick(operators), self.expression(right, depth))
    }

    fn apply(&mut self, functions: &[&str], ty: Type, depth: usize) -> String {
        format!("{}({})", self.dice.pick(functions), self.expression(ty, depth))
    }

    /// An integer from 0 to one less than `count`.
    pub(super) fn natural(&mut self, count: &str, depth: usize) -> String {
        format!("abs({} mod {count})", self.expression(Type::Integer, depth))
    }

    fn integer(&mut self, depth: usize) -> String {
        const INTEGER: Type = Type::Integer;
        match self.dice.below(12) {
            0 if self.dice.chance(50) => {
                // Here precedence and grouping matter.
                let [first, second, third] = [INTEGER, Type::Digit, Type::Digit].map(|ty| self.expression(ty, depth));
                format!("(-{first} - {second} {} {third} div 2)", self.dice.pick(&["*", "-", "+"]))
            }
            0..=3 => self.infix(INTEGER, &["+", "-"], INTEGER, depth),
            4 => format!("({} mod 50 * {})", self.expression(INTEGER, depth), self.expression(Type::Digit, depth)),
            5 if self.dice.chance(5) => self.infix(INTEGER, &["*", "div", "mod"], INTEGER, depth),
            5 | 6 => {
                let (dividend, operator) = (self.expression(INTEGER, depth), self.dice.pick(&["div", "mod"]));
                format!("({dividend} {operator} ({} * 2 - 5))", self.natural("7", depth))
            }
            7 => format!("(-{})", self.expression(INTEGER, depth)),
            8 => self.apply(&["abs", "succ", "pred"], INTEGER, depth),
            9 => self.apply(&["sqr", "abs"], Type::Digit, depth),
            10 => self.apply(&["trunc", "round"], Type::Real, depth),
            _ => {
                let ty = self.dice.pick(&[Type::Boolean, Type::Char, Type::Colour, Type::Digit]);
                self.apply(&["ord"], ty, depth)
            }
        }
    }

    fn real(&mut self, depth: usize) -> String {
        const REAL: Type = Type::Real;
        match self.dice.below(7) {
            0 => self.infix(REAL, &["+", "-"], REAL, depth),
            1 => self.infix(Type::Digit, &["+", "-", "*"], REAL, depth),
            2 => format!("({} / (0.5 + {}))", self.expression(Type::Integer, depth), self.natural("9", depth)),
            3 => format!("(-{})", self.expression(REAL, depth)),
            4 if self.features.real_transfer && self.dice.chance(50) => {
                format!("sqrt(abs({}))", self.expression(REAL, depth))
            }
            4 => format!("sqr({} / 50)", self.expression(REAL, depth)),
            5 => {
                let (left, operator) = (self.expression(REAL, depth), self.dice.pick(&["*", "/"]));
                format!("({left} {operator} (abs({}) / 50 + half))", self.expression(REAL, depth))
            }
            _ => self.apply(&["abs"], REAL, depth),
        }
    }

    fn boolean(&mut self, depth: usize) -> String {
        match self.dice.below(12) {
            0 | 1 => self.infix(Type::Boolean, &["and", "or"], Type::Boolean, depth),
            2 => format!("(not {})", self.expression(Type::Boolean, depth)),
            3 => self.apply(&["odd"], Type::Integer, depth),
            4 => self.infix(Type::Structure(WORD), &RELATIONS, Type::Structure(WORD), depth),
            5 if self.features.look_ahead => self.dice.pick(&["eoln", "eof"]).into(),
            5 | 6 if self.features.sets => {
                format!("({} in {})", self.natural("64", depth), self.expression(Type::Set, depth))
            }
            6 if self.features.heap => format!("({} <> nil)", self.expression(Type::Link, depth)),
            7 => self.infix(Type::Integer, &RELATIONS, Type::Real, depth),
            _ => match self.scalar_type() {
                Type::Link => self.infix(Type::Link, &["=", "<>"], Type::Link, depth),
                Type::Set => self.infix(Type::Set, &["=", "<>", "<=", ">="], Type::Set, depth),
                ty => self.infix(ty, &RELATIONS, ty, depth),
            },
        }
    }

    /// The procedures and procedure parameters with a suitable result, the nearest first.
    pub(super) fn callees(&self, suits: impl Fn(Option<Type>) -> bool) -> Vec<Callee> {
        let parameters = visible(&self.variables).filter_map(|variable| match variable.ty {
            Type::Routine(signature) => Some(Callee { name: variable.name.clone(), signature }),
            _ => None,
        });
        let all = parameters.chain(self.procedures.iter().rev().cloned());
        all.filter(|callee| suits(self.signatures[callee.signature].result)).collect()
    }

    pub(super) fn call(&mut self, Callee { name, signature }: Callee, depth: usize) -> String {
        let (mut arguments, mut passed) = (Vec::new(), Vec::<(Type, String)>::new());
        for Parameter { ty, by_reference } in self.signatures[signature].parameters.clone() {
            let earlier = passed.iter().find(|(other, _)| *other == ty).map(|(_, place)| place.clone());
            arguments.push(match ty {
                Type::Routine(wanted) => {
                    let mut callees = self.callees(|_| true);
                    callees.retain(|callee| callee.signature == wanted);
                    self.near(&callees).name
                }
                Type::Described(model) => self.array_argument(model, depth),
                _ if by_reference => {
                    // Passing one variable twice makes aliases.
                    let place = earlier.filter(|_| self.dice.chance(60)).unwrap_or_else(|| self.target(ty, depth));
                    passed.push((ty, place.clone()));
                    place
                }
                // In a call of 1972, the bare name of a function would pass the function.
                _ => format!("({})", self.tame(ty, depth)),
            });
        }
        name + &bracketed("(", arguments, ")")
    }

    /// An array that conforms to a parameter of the model's shape.
    fn array_argument(&mut self, model: usize, depth: usize) -> String {
        let conforms = |other: &usize| self.model_shape(*other) == self.model_shape(model);
        let described = visible(&self.variables)
            .filter(|variable| matches!(&variable.ty, Type::Described(other) if conforms(other)));
        let described: Vec<_> = described.map(|variable| variable.name.clone()).collect();
        let structures: Vec<_> = self.models().into_iter().filter(conforms).collect();
        if !described.is_empty() && self.dice.chance(60) {
            return self.dice.pick(&described);
        }
        let structure = self.dice.pick(&structures);
        self.target(Type::Structure(structure), depth)
    }
}
