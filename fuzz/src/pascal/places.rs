//! Variable accesses. `depth` is how far their subscripts may still nest.

use super::types::{Bounds, NODE, Structure, Type};
use super::{Variable, Writer};
use crate::writing::visible;

impl Writer<'_, '_> {
    /// Whether selectors lead from a variable of one type to one of the other.
    fn reaches(&self, from: Type, to: Type) -> bool {
        match from {
            _ if from == to => true,
            Type::Link => [Type::Integer, Type::Structure(NODE)].contains(&to),
            Type::Structure(number) | Type::Described(number) => match &self.structures[number] {
                Structure::Array(_, element) => self.reaches(*element, to),
                Structure::Record(fields) => fields.iter().any(|&(_, field)| self.reaches(field, to)),
            },
            _ => false,
        }
    }

    /// A variable access of this type, to be read.
    pub(super) fn place(&mut self, ty: Type, depth: usize) -> String {
        self.access(|_| true, ty, depth)
    }

    /// A variable access of this type that may be changed.
    pub(super) fn target(&mut self, ty: Type, depth: usize) -> String {
        self.access(|variable| variable.writable, ty, depth)
    }

    fn access(&mut self, allowed: fn(&Variable) -> bool, ty: Type, depth: usize) -> String {
        let suits = |variable: &&Variable| allowed(variable) && self.reaches(variable.ty, ty);
        let Variable { name: mut text, ty: mut reached, bounds, .. } =
            self.near(&visible(&self.variables).filter(suits).cloned().collect::<Vec<_>>());
        let depth = depth.saturating_sub(1);
        while reached != ty || ty == Type::Link && self.dice.chance(25) {
            let (Type::Structure(number) | Type::Described(number)) = reached else {
                (text, reached) = (text + "^", Type::Structure(NODE));
                continue;
            };
            match self.structures[number].clone() {
                Structure::Record(mut fields) => {
                    fields.retain(|&(_, field)| self.reaches(field, ty));
                    let (name, field) = self.dice.pick(&fields);
                    (text, reached) = (format!("{text}.{name}"), field);
                }
                Structure::Array(indices, element) => {
                    let subscripts: Vec<_> = match reached {
                        Type::Described(_) => bounds.iter().map(|bounds| self.subscript(bounds, depth)).collect(),
                        _ => indices.into_iter().map(|index| self.subscript(&index.bounds(), depth)).collect(),
                    };
                    (text, reached) = (format!("{text}[{}]", subscripts.join(self.dice.pick(&[", ", "]["]))), element);
                }
            }
        }
        text
    }

    fn subscript(&mut self, Bounds { ty, low, high }: &Bounds, depth: usize) -> String {
        match *ty {
            Type::Integer => self.within(low, high, depth),
            Type::Char => format!("chr(ord({low}) + {})", self.small("3", depth)),
            Type::Boolean => format!("odd({})", self.small("2", depth)),
            ty if depth > 0 => self.expression(ty, depth),
            ty => self.constant(ty),
        }
    }

    /// An integer between two bounds, but for rare slips by one.
    fn within(&mut self, low: &str, high: &str, depth: usize) -> String {
        if self.dice.one_in(800) {
            return self.dice.pick(&[format!("{low} - 1"), format!("{high} + 1")]);
        }
        format!("{low} + {}", self.small(&format!("({high} - ({low}) + 1)"), depth))
    }

    /// As `natural`, but at depth 0 with no variable that could need a subscript in turn.
    fn small(&mut self, count: &str, depth: usize) -> String {
        if depth == 0 { format!("(fuel + {}) mod {count}", self.dice.below(3)) } else { self.natural(count, depth) }
    }
}
