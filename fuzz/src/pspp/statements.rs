//! Commands. `depth` is how far they may still nest.

use super::{Declared, Kind, NEVER_HIDDEN, Writer};
use crate::writing::Writes;

impl Writer<'_, '_> {
    pub(super) fn commands(&mut self, depth: u32) {
        (0..self.dice.within(1..=3)).for_each(|_| self.command(depth));
    }

    fn command(&mut self, depth: u32) {
        let inside = |writer: &mut Self| writer.commands(depth - 1);
        match self.dice.below(if depth == 0 { 6 } else { 9 }) {
            0..=3 => {
                let name = self.variable();
                self.assign(name);
            }
            4 | 5 => self.call(),
            6 => {
                let head = format!("if {} then (", self.condition(2));
                self.enclosed(head, inside, ");");
            }
            7 => {
                let head = format!("if {} then (", self.condition(2));
                self.enclosed(head, inside, ")");
                self.enclosed("else (", inside, ");");
            }
            _ => {
                let head = format!("while 0 < Fuel and ({}) do (Fuel := Fuel - 1;", self.condition(1));
                self.enclosed(head, inside, ");");
            }
        }
    }

    pub(super) fn assign(&mut self, name: &str) {
        let value = self.expression(2);
        self.line(format!("{name} := {value};"));
    }

    pub(super) fn call(&mut self) {
        let callee = self.choose(|kind| matches!(kind, Kind::Procedure { .. }));
        let Some(Declared { name, kind: Kind::Procedure { values, variables } }) = callee else {
            return self.assign(NEVER_HIDDEN);
        };
        let values: Vec<_> = (0..values).map(|_| self.expression(2)).collect();
        let alias = self.variable();
        let variables: Vec<_> =
            (0..variables).map(|_| if self.dice.one_in(3) { alias } else { self.variable() }).collect();
        self.line(format!("{name}({}; {});", values.join(", "), variables.join(", ")));
    }

    fn variable(&mut self) -> &'static str {
        self.name(|kind| kind == Kind::Variable)
    }
}
