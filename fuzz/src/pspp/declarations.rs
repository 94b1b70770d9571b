//! Blocks and what they declare.

use super::{Declared, Kind, NAMES, Writer};
use crate::Dice;
use crate::writing::{Writes, unused};

const DEEPEST_BLOCK: usize = 7;
const MOST_PROCEDURES: usize = 9;

impl Writer<'_, '_> {
    /// A block whose parameters are `declared`, and whose commands stand between `open` and `close`.
    pub(super) fn block(&mut self, mut declared: Vec<Declared>, open: &str, close: &str) {
        let constants = self.declare(&mut declared, 2, |_| Kind::Constant);
        if !constants.is_empty() {
            let definition = |Declared { name, .. }: &Declared| format!("{name} = {}", self.number());
            let definitions: Vec<_> = constants.iter().map(definition).collect();
            self.line(format!("const {};", definitions.join(", ")));
        }
        let variables = self.declare(&mut declared, 3, |_| Kind::Unset);
        if !variables.is_empty() {
            self.line(format!("var {};", names(&variables)));
        }
        let room = if self.blocks.len() < DEEPEST_BLOCK { (MOST_PROCEDURES - self.procedures).min(2) } else { 0 };
        let signature = |dice: &mut Dice| Kind::Procedure { values: dice.below(3), variables: dice.below(4) };
        let procedures = self.declare(&mut declared, room, signature);
        self.procedures += procedures.len();

        // The procedures run only once this block has set its variables.
        let ready: Vec<_> = declared.iter().map(|&declared| once_set(declared)).collect();
        self.seeing(&ready, |writer| procedures.into_iter().for_each(|procedure| writer.procedure(procedure)));
        let body = |writer: &mut Self| {
            writer.seeing(&declared, |writer| writer.initialise(&variables));
            writer.seeing(&ready, |writer| writer.body(&ready));
        };
        self.enclosed(open, body, close);
    }

    /// Writes something in the scope of these declarations.
    fn seeing(&mut self, declared: &[Declared], write: impl FnOnce(&mut Self)) {
        self.blocks.push(declared.to_vec());
        write(self);
        self.blocks.pop();
    }

    fn initialise(&mut self, variables: &[Declared]) {
        for variable in variables {
            // Now and then a variable stays unset, which is harmless if it is set before it is read.
            if !self.dice.one_in(250) {
                self.assign(variable.name);
            }
        }
    }

    fn body(&mut self, own: &[Declared]) {
        self.commands(2);
        self.call();
        for variable in own.iter().filter(|declared| declared.kind == Kind::Variable) {
            self.line(format!("Sum := Sum - Sum / 64 + {};", variable.name));
        }
    }

    fn procedure(&mut self, Declared { name, kind }: Declared) {
        let Kind::Procedure { values, variables } = kind else { return };
        let mut parameters = Vec::new();
        for _ in 0..values + variables {
            parameters.push(Declared { name: self.dice.pick(&unused(NAMES, &parameters)), kind: Kind::Variable });
        }
        let (values, variables) = parameters.split_at(values);
        let keyword = if variables.is_empty() { "" } else { "var " };
        self.line(format!("proc {name}({}; {keyword}{});", names(values), names(variables)));
        self.indented(|writer| writer.block(parameters, "if 0 < Fuel then (Fuel := Fuel - 1;", ");"));
    }

    /// Adds up to `most` declarations to `declared`, and returns them.
    fn declare(&mut self, declared: &mut Vec<Declared>, most: usize, kind: fn(&mut Dice) -> Kind) -> Vec<Declared> {
        let start = declared.len();
        for _ in 0..self.dice.below(2 * most + 1).div_ceil(2).min(NAMES.len() - start) {
            declared.push(Declared { name: self.dice.pick(&unused(NAMES, declared)), kind: kind(self.dice) });
        }
        declared[start..].to_vec()
    }
}

fn once_set(declared: Declared) -> Declared {
    if declared.kind == Kind::Unset { Declared { kind: Kind::Variable, ..declared } } else { declared }
}

fn names(declarations: &[Declared]) -> String {
    declarations.iter().map(|declared| declared.name).collect::<Vec<_>>().join(", ")
}
