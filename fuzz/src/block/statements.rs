//! Statements.

use super::{Declared, Meaning, Type, Writer};
use crate::writing::Writes;

impl Writer<'_, '_> {
    /// The statements of a scope whose declarations begin at `start`. They call each of its routines, and end by
    /// showing each of its variables.
    pub(super) fn body(&mut self, start: usize) {
        let own = self.declared[start..].to_vec();
        self.statements();
        for Declared { name, meaning } in &own {
            if let Meaning::Routine(parameters, result) = meaning {
                let call = self.call(name, parameters, 1);
                self.line(result.map_or(call.clone(), |result| shown(&call, result)));
            }
        }
        for Declared { name, meaning } in &own {
            if let Meaning::Variable(holds, bounds) = meaning {
                let element = self.element(name, bounds, 0);
                self.line(shown(&element, *holds));
            }
        }
    }

    fn statements(&mut self) {
        for _ in 0..self.dice.within(1..=3) {
            self.statement();
        }
    }

    fn statement(&mut self) {
        let nests = self.afford(2) && self.page.indent < 2 * self.context.level as usize + 9;
        match if nests { self.dice.below(16) } else { 0 } {
            11 | 12 => {
                let condition = self.expression(Type::Boolean, 3);
                self.braces(&format!("if {condition} then"), Self::statements);
                if self.dice.chance(40) {
                    self.braces("else", Self::statements);
                }
            }
            13 if self.context.loops < 3 => {
                let rounds = self.dice.within(0..=3);
                self.counted_loop(rounds, Self::statements);
            }
            14 | 15 => self.braces("", |writer| {
                let start = writer.declared.len();
                writer.budget -= 4;
                writer.declarations(start);
                writer.body(start);
            }),
            _ => {
                let statement = self.simple_statement().unwrap_or_else(|| "write newline".into());
                self.line(statement);
            }
        }
    }

    /// A loop whose counter no other statement can name.
    pub(super) fn counted_loop(&mut self, rounds: i64, body: impl FnOnce(&mut Self)) {
        let round = |writer: &mut Self| {
            writer.line("round := round + 1");
            writer.context.loops += 1;
            body(writer);
            writer.context.loops -= 1;
        };
        self.braces("", |writer| {
            writer.line("var round : integer");
            if writer.dice.chance(40) {
                writer.enclosed("repeat", round, format!("until round >= {rounds}"));
            } else {
                writer.braces(&format!("while round < {rounds} do"), round);
            }
        });
    }

    fn simple_statement(&mut self) -> Option<String> {
        let of = self.any_type();
        Some(match self.dice.below(16) {
            0..=2 => shown(&self.expression(of, 3), of),
            3 => format!("write \"{}\", newline", self.dice.pick(&["x", "", "a b", "%;\\'"])),
            4 if self.dice.chance(25) => {
                format!("read {}, {}", self.place(Type::Integer, 1)?, self.place(Type::Integer, 1)?)
            }
            4 => format!("read {}", self.place(Type::Integer, 1)?),
            5..=7 => {
                let procedure = self.choose(|meaning| matches!(meaning, Meaning::Routine(_, None)))?;
                self.use_of(&procedure, 2)
            }
            8 | 9 if self.context.loops > 0 => {
                let loops = self.dice.within(1..=self.context.loops);
                let exit = if loops == 1 && self.dice.chance(70) { "exit".into() } else { format!("exit {loops}") };
                let condition = self.expression(Type::Boolean, 2);
                if self.dice.chance(30) {
                    format!("if {condition} then {exit}")
                } else {
                    format!("{exit} when {condition}")
                }
            }
            10 if self.context.level > 0 => {
                format!("if {} then {}", self.expression(Type::Boolean, 2), self.return_statement())
            }
            _ => format!("{} := {}", self.place(of, 2)?, self.kept_value(of, 3)),
        })
    }

    pub(super) fn return_statement(&mut self) -> String {
        self.context.result.map_or("return".into(), |result| format!("return with {}", self.kept_value(result, 2)))
    }
}

/// The statement that prints a value.
fn shown(expression: &str, of: Type) -> String {
    match of {
        Type::Integer => format!("write {expression}, \" \""),
        Type::Boolean => format!("write ({expression} ? 1 : 0)"),
    }
}
