//! Well-typed PSPP programs that end: deep nesting, mutual recursion, shadowing and aliased var parameters.
//!
//! Every call and every round of a loop spends one unit of the in/out variable `Fuel`, which nothing else touches. Each
//! block folds its variables into `Sum` as it ends, so that a wrong value shows in the output.

use stackspec_spec::mpp::Mpp;

use crate::{Dice, Scope, SourceProgram};

/// So few names make shadowing the rule.
const NAMES: [&str; 10] = ["A", "B", "C", "D", "E", "F", "G", "H", "I", "J"];
/// `X` is never hidden, so there is always a variable to use.
const IN_OUT: [&str; 3] = ["X", "Y", "A"];
const DEEPEST_BLOCK: usize = 7;
const MOST_PROCEDURES: usize = 9;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Constant,
    Variable,
    /// A variable that its block has not set yet.
    Unset,
    Procedure {
        values: usize,
        variables: usize,
    },
}

type Declarations = Vec<(&'static str, Kind)>;

pub(crate) fn program(dice: &mut Dice, scope: &Scope) -> SourceProgram {
    let choices = scope.choices::<Mpp>(dice, &[4000, 4000, 1 << 20]);
    let mut input = format!("{} 0 ", dice.within(1..=60) * scope.stretch()).into_bytes();
    input.extend(dice.numbers(IN_OUT.len()));
    let in_out = IN_OUT.map(|name| (name, Kind::Variable)).to_vec();
    let mut writer = Writer { dice, text: String::new(), indent: 0, blocks: vec![in_out], procedures: 0 };
    writer.line(format!("in/out Fuel, Sum, {};", IN_OUT.join(", ")));
    writer.block(Declarations::new(), "while 0 < Fuel do (Fuel := Fuel - 1;", ").");
    SourceProgram { text: writer.text, input, choices }
}

struct Writer<'d, 'b> {
    dice: &'d mut Dice<'b>,
    text: String,
    indent: usize,
    /// What the blocks around this place declare, the innermost last.
    blocks: Vec<Declarations>,
    procedures: usize,
}

impl Writer<'_, '_> {
    fn block(&mut self, mut declared: Declarations, open: &str, close: &str) {
        let constants = self.declare(&mut declared, 2, |_| Kind::Constant);
        if !constants.is_empty() {
            let values: Vec<_> = constants.iter().map(|(name, _)| format!("{name} = {}", self.number())).collect();
            self.line(format!("const {};", values.join(", ")));
        }
        let variables = self.declare(&mut declared, 3, |_| Kind::Unset);
        if !variables.is_empty() {
            self.line(format!("var {};", names(&variables)));
        }
        let room = if self.blocks.len() < DEEPEST_BLOCK { (MOST_PROCEDURES - self.procedures).min(2) } else { 0 };
        let procedures = self
            .declare(&mut declared, room, |dice| Kind::Procedure { values: dice.below(3), variables: dice.below(4) });
        self.procedures += procedures.len();

        // The procedures run only once this block has set its variables.
        let set = |&(name, kind)| (name, if kind == Kind::Unset { Kind::Variable } else { kind });
        let ready: Declarations = declared.iter().map(set).collect();
        let level = self.blocks.len();
        self.blocks.push(ready.clone());
        procedures.into_iter().for_each(|(name, kind)| self.procedure(name, kind));

        self.nested(open, close, |w| {
            w.blocks[level] = declared;
            for (name, _) in variables {
                // Now and then a variable stays unset, which is harmless if it is set before it is read.
                if !w.one_in(250) {
                    w.assign(name);
                }
            }
            w.blocks[level] = ready.clone();
            w.commands(2);
            w.call();
            for (name, _) in ready.iter().filter(|(_, kind)| *kind == Kind::Variable) {
                w.line(format!("Sum := Sum - Sum / 64 + {name};"));
            }
        });
        self.blocks.pop();
    }

    fn procedure(&mut self, name: &str, kind: Kind) {
        let Kind::Procedure { values, variables } = kind else { return };
        let mut parameters = Declarations::new();
        for _ in 0..values + variables {
            parameters.push((self.fresh(&parameters), Kind::Variable));
        }
        let (values, variables) = parameters.split_at(values);
        let keyword = if variables.is_empty() { "" } else { "var " };
        self.line(format!("proc {name}({}; {keyword}{});", names(values), names(variables)));
        self.indent += 1;
        self.block(parameters, "if 0 < Fuel then (Fuel := Fuel - 1;", ");");
        self.indent -= 1;
    }

    /// Adds up to `most` names to `declared`, and returns them.
    fn declare(&mut self, declared: &mut Declarations, most: usize, kind: fn(&mut Dice) -> Kind) -> Declarations {
        let start = declared.len();
        for _ in 0..self.dice.below(2 * most + 1).div_ceil(2).min(NAMES.len() - start) {
            declared.push((self.fresh(declared), kind(self.dice)));
        }
        declared[start..].to_vec()
    }

    fn fresh(&mut self, declared: &Declarations) -> &'static str {
        let free: Vec<_> = NAMES.into_iter().filter(|name| declared.iter().all(|(taken, _)| taken != name)).collect();
        self.dice.pick(&free)
    }

    fn commands(&mut self, depth: u32) {
        (0..self.dice.within(1..=3)).for_each(|_| self.command(depth));
    }

    fn command(&mut self, depth: u32) {
        let inside = |w: &mut Self| w.commands(depth - 1);
        match self.dice.below(if depth == 0 { 6 } else { 9 }) {
            0..=3 => {
                let name = self.variable();
                self.assign(name);
            }
            4 | 5 => self.call(),
            6 => {
                let head = format!("if {} then (", self.condition(2));
                self.nested(&head, ");", inside);
            }
            7 => {
                let head = format!("if {} then (", self.condition(2));
                self.nested(&head, ")", inside);
                self.nested("else (", ");", inside);
            }
            _ => {
                let head = format!("while 0 < Fuel and ({}) do (Fuel := Fuel - 1;", self.condition(1));
                self.nested(&head, ");", inside);
            }
        }
    }

    fn assign(&mut self, name: &str) {
        let value = self.expression(2);
        self.line(format!("{name} := {value};"));
    }

    fn call(&mut self) {
        let callee = self.visible(|kind| matches!(kind, Kind::Procedure { .. }));
        let Some((name, Kind::Procedure { values, variables })) = callee else { return self.assign("X") };
        let values: Vec<_> = (0..values).map(|_| self.expression(2)).collect();
        let alias = self.variable();
        let variables: Vec<_> = (0..variables).map(|_| if self.one_in(3) { alias } else { self.variable() }).collect();
        self.line(format!("{name}({}; {});", values.join(", "), variables.join(", ")));
    }

    fn condition(&mut self, depth: u32) -> String {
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

    fn expression(&mut self, depth: u32) -> String {
        match self.dice.below(if depth == 0 { 4 } else { 10 }) {
            0 => self.number().saturating_abs().to_string(),
            1..=3 => self
                .visible(|kind| matches!(kind, Kind::Constant | Kind::Variable))
                .map_or("X", |(name, _)| name)
                .into(),
            4 => format!("-{}", self.expression(depth - 1)),
            5 | 6 => format!("{} + {}", self.expression(depth - 1), self.expression(depth - 1)),
            7 => format!("{} - ({})", self.expression(depth - 1), self.expression(depth - 1)),
            _ => {
                // A trap hides all that a program has computed, so factors and divisors are mostly harmless.
                let (left, operator) = (self.expression(depth - 1), self.dice.pick(&["/", "*"]));
                let right = if self.one_in(20) { self.expression(0) } else { self.dice.within(1..=4).to_string() };
                format!("{left} {operator} {right}")
            }
        }
    }

    fn number(&mut self) -> i64 {
        if self.one_in(60) { self.dice.boundary(i64::MIN..=i64::MAX) } else { self.dice.within(-9..=20) }
    }

    fn variable(&mut self) -> &'static str {
        self.visible(|kind| kind == Kind::Variable).map_or("X", |(name, _)| name)
    }

    /// One of the names that can be seen from here and are of a wanted kind.
    fn visible(&mut self, wanted: fn(Kind) -> bool) -> Option<(&'static str, Kind)> {
        let mut visible = Declarations::new();
        for &(name, kind) in self.blocks.iter().rev().flatten() {
            if visible.iter().all(|(inner, _)| *inner != name) {
                visible.push((name, kind));
            }
        }
        visible.retain(|&(_, kind)| wanted(kind));
        visible.get(self.dice.below(visible.len())).copied()
    }

    fn one_in(&mut self, n: usize) -> bool {
        self.dice.below(n) == n - 1
    }

    fn nested(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Self)) {
        self.line(open);
        self.indent += 1;
        inside(self);
        self.indent -= 1;
        self.line(close);
    }

    fn line(&mut self, line: impl AsRef<str>) {
        self.text.extend([&"  ".repeat(self.indent), line.as_ref(), "\n"]);
    }
}

fn names(declarations: &[(&str, Kind)]) -> String {
    declarations.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ")
}
