//! The statements that give each variable its first value.

use super::declarations::{COUNTERS, counter};
use super::types::{Bounds, NODE, Structure, Type};
use super::{Variable, Writer};
use crate::writing::Writes;

impl Writer<'_, '_> {
    /// `span` is the expression with which the variable was declared.
    pub(super) fn initialise(&mut self, variable: &Variable, span: &str) {
        let seed = self.dice.within(0..=9).to_string();
        let Type::Described(model) = variable.ty else {
            return self.line(self.fill(&variable.name, variable.ty, &seed));
        };
        self.line(format!("{} := {span};", variable.span.as_ref().expect("a local array keeps its span")));
        let (_, element) = self.model_shape(model);
        self.line(self.fill_array(&variable.name, variable.bounds.iter().cloned(), element, &seed));
    }

    /// A statement that gives `place` a value which depends on the integer `seed`.
    pub(super) fn fill(&self, place: &str, ty: Type, seed: &str) -> String {
        let value = match ty {
            Type::Integer => seed.into(),
            Type::Boolean => format!("odd({seed})"),
            Type::Char => format!("chr(ord('A') + abs({seed}) mod 26)"),
            Type::Real => format!("({seed}) / 4"),
            Type::Colour => "green".into(),
            Type::Digit => format!("abs({seed}) mod 10"),
            Type::Set => format!("[1, abs({seed}) mod 64]"),
            Type::Link => return format!("begin new({place}); {place}^.x := {seed}; {place}^.next := {place} end;"),
            Type::Structure(_) => return format!("fill{}({place}, {seed});", ty.name()),
            Type::Described(_) | Type::Routine(_) => unreachable!("no component has such a type"),
        };
        format!("{place} := {value};")
    }

    fn fill_array(&self, array: &str, bounds: impl Iterator<Item = Bounds>, element: Type, seed: &str) -> String {
        let (mut loops, mut subscripts, mut seed) = (String::new(), Vec::new(), seed.to_owned());
        for (level, Bounds { ty, low, high }) in bounds.enumerate() {
            let control = counter(ty, level);
            loops += &format!("for {control} := {low} to {high} do ");
            seed = format!("({seed}) mod 20 * 3 + ord({control})");
            subscripts.push(control);
        }
        loops + &self.fill(&format!("{array}[{}]", subscripts.join(", ")), element, &seed)
    }

    /// The procedure that fills a structure.
    pub(super) fn filler(&mut self, number: usize) {
        let statements = match &self.structures[number] {
            Structure::Array(indices, element) => {
                self.fill_array("v", indices.iter().map(|index| index.bounds()), *element, "n")
            }
            Structure::Record(fields) => {
                let fill = |(at, (name, ty)): (usize, &(&str, Type))| {
                    self.fill(&format!("v.{name}"), *ty, &format!("n + {at}"))
                };
                fields.iter().enumerate().map(fill).collect::<Vec<_>>().join(" ")
            }
        };
        let counters = if number == NODE { String::new() } else { format!("var {COUNTERS} ") };
        self.line(format!("procedure fillt{number}(var v: t{number}; n: integer); {counters}begin {statements} end;"));
    }
}
