//! Declarations. `start` is where those of the innermost scope begin among all that are open.

use stackspec_spec::csc488::LEVELS;

use super::{Bounds, Context, Declared, Meaning, NAMES, Type, Writer};
use crate::writing::{Writes, bracketed, unused};

impl Writer<'_, '_> {
    /// Declares a name that the scope does not have yet.
    fn declare(&mut self, start: usize, meaning: Meaning) -> &'static str {
        let name = self.dice.pick(&unused(NAMES, &self.declared[start..]));
        self.declared.push(Declared { name, meaning });
        name
    }

    /// At most six declarations, which leaves names for three parameters.
    pub(super) fn declarations(&mut self, start: usize) {
        match self.dice.below(4) {
            count @ 2.. if self.dice.chance(30) => self.variables(start, count),
            count => (0..count).for_each(|_| self.variables(start, 1)),
        }
        if self.context.level < self.tower {
            self.routine(start);
            self.tower = 0;
        }
        let likelihood = if self.context.level == 0 && start == 0 { 70 } else { 15 };
        for _ in 0..2 {
            if self.dice.chance(likelihood) && self.context.level < LEVELS - 1 && self.afford(8) {
                if self.dice.chance(20) { self.variables(start, 1) } else { self.routine(start) }
            }
        }
    }

    /// One declaration of so many variables.
    fn variables(&mut self, start: usize, count: usize) {
        let holds = self.any_type();
        let variables: Vec<_> = (0..count).map(|_| self.variable(start, holds)).collect();
        self.line(format!("var {} : {}", variables.join(", "), holds.name()));
    }

    fn variable(&mut self, start: usize, holds: Type) -> String {
        let dimensions = self.dice.pick(&[0, 0, 0, 0, 1, 1, 2]);
        let lower_bounds: Vec<_> = (0..dimensions).map(|_| self.dice.pick(&[1, 1, 0, -2, 3, 32764, -32767])).collect();
        let bounds: Vec<_> =
            lower_bounds.into_iter().map(|lower| Bounds { lower, upper: lower + self.dice.within(0..=3) }).collect();
        let spell = |&Bounds { lower, upper }| if lower == 1 { upper.to_string() } else { format!("{lower}..{upper}") };
        let shape = bracketed("[", bounds.iter().map(spell), "]");
        self.declare(start, Meaning::Variable(holds, bounds)).to_owned() + &shape
    }

    fn routine(&mut self, start: usize) {
        let parameters: Vec<_> = (0..self.dice.within(0..=3)).map(|_| self.any_type()).collect();
        let result = self.dice.chance(55).then(|| self.any_type());
        let name = self.declare(start, Meaning::Routine(parameters.clone(), result));
        let (start, outer) = (self.declared.len(), self.context);
        let formal = |of: Type| format!("{} : {}", self.declare(start, Meaning::Variable(of, Vec::new())), of.name());
        let formals = bracketed("(", parameters.into_iter().map(formal), ")");
        let head = match result {
            Some(result) => format!("function {name}{formals} : {}", result.name()),
            None => format!("procedure {name}{formals}"),
        };
        self.context = Context { level: outer.level + 1, result, loops: 0 };
        self.braces(&head, |writer| {
            writer.declarations(start);
            let value = result.map_or(String::new(), |result| format!(" with {}", writer.constant(result)));
            writer.line(format!("if fuel = 0 then return{value}"));
            writer.line("fuel := fuel - 1");
            writer.body(start);
            if result.is_some() && !writer.dice.chance(3) {
                let statement = writer.return_statement();
                writer.line(statement);
            }
        });
        self.context = outer;
        self.declared.truncate(start);
    }
}
