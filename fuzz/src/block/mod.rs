//! Well-typed programs in the block language. They end, and keep their subscripts within bounds.

mod expressions;
mod statements;

use stackspec_spec::Machine;
use stackspec_spec::csc488::{Csc488, LEVELS};

use crate::{Dice, SourceProgram};

/// Few names, so that they often hide each other, and a variable may hide a routine.
const NAMES: &[&str] = &["a", "b", "c", "f", "g", "p", "q", "x", "y"];

/// What a program may spend on constructs. A unit stands for at most about 20 words, so the code fits the memory.
const BUDGET: i64 = 300;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Integer,
    Boolean,
}

impl Type {
    fn name(self) -> &'static str {
        if self == Type::Integer { "integer" } else { "boolean" }
    }
}

#[derive(Clone)]
enum Meaning {
    /// With the bounds of each dimension.
    Variable(Type, Vec<(i64, i64)>),
    /// With its parameters and its result.
    Routine(Vec<Type>, Option<Type>),
}

#[derive(Clone)]
struct Declared {
    name: &'static str,
    meaning: Meaning,
}

/// Where a statement stands.
#[derive(Clone, Copy, Default)]
struct Context {
    /// The routines around it.
    level: i16,
    /// The result of the innermost one.
    result: Option<Type>,
    /// The loops around it in that routine.
    loops: i64,
}

struct Writer<'d, 'b> {
    dice: &'d mut Dice<'b>,
    text: String,
    indent: usize,
    /// The declarations of the open scopes, the innermost last.
    declared: Vec<Declared>,
    context: Context,
    budget: i64,
    /// How deep routines nest at least.
    tower: i16,
}

/// A program whose main part runs `rounds` times.
pub(crate) fn program(dice: &mut Dice, rounds: i64) -> SourceProgram {
    let mut input = dice.numbers(20).repeat(20 * rounds as usize);
    if dice.chance(5) {
        input = dice.input();
    }
    let tower = dice.pick(&[0, 1, 1, 2, 2, 3, 5, LEVELS - 1]);
    let (text, declared, context) = (String::new(), Vec::new(), Context::default());
    let mut writer = Writer { dice, text, indent: 0, declared, context, budget: BUDGET, tower };
    writer.braces("", |writer| {
        // Every call uses up fuel, so that any recursion ends.
        writer.line("var fuel : integer");
        writer.braces("function wrap(n : integer, least : integer, count : integer) : integer", |writer| {
            writer.line("n := n - n / count * count");
            writer.line("return with least + (n < 0 ? -n : n)");
        });
        writer.declarations(0);
        let body = |writer: &mut Writer| {
            writer.line("fuel := 30");
            writer.body(0);
        };
        if rounds == 1 { body(writer) } else { writer.counted_loop(rounds, body) }
    });
    SourceProgram { text: writer.text, input, choices: Csc488::CHOICES }
}

impl Writer<'_, '_> {
    fn line(&mut self, text: impl AsRef<str>) {
        self.text.extend([&"  ".repeat(self.indent), text.as_ref(), "\n"]);
    }

    fn indented(&mut self, inside: impl FnOnce(&mut Self)) {
        self.indent += 1;
        inside(self);
        self.indent -= 1;
    }

    /// A block after `head`. What is declared inside ends with it.
    fn braces(&mut self, head: &str, inside: impl FnOnce(&mut Self)) {
        let outer = self.declared.len();
        self.line(format!("{head} {{").trim_start());
        self.indented(inside);
        self.line("}");
        self.declared.truncate(outer);
    }

    /// Takes `cost` from the budget, if there is any left.
    fn afford(&mut self, cost: i64) -> bool {
        self.budget -= cost;
        self.budget > 0
    }

    /// One of the visible declarations that are `wanted`.
    fn choose(&mut self, wanted: impl Fn(&Meaning) -> bool) -> Option<Declared> {
        let visible = NAMES.iter().filter_map(|name| self.declared.iter().rfind(|declared| declared.name == *name));
        let candidates: Vec<_> = visible.filter(|declared| wanted(&declared.meaning)).collect();
        candidates.get(self.dice.below(candidates.len())).copied().cloned()
    }

    /// Declares a name that the scope, whose declarations begin at `start`, does not have yet.
    fn declare(&mut self, start: usize, meaning: Meaning) -> &'static str {
        let is_free = |name: &&str| self.declared[start..].iter().all(|declared| declared.name != *name);
        let free: Vec<_> = NAMES.iter().copied().filter(is_free).collect();
        let name = self.dice.pick(&free);
        self.declared.push(Declared { name, meaning });
        name
    }

    fn any_type(&mut self) -> Type {
        if self.dice.chance(25) { Type::Boolean } else { Type::Integer }
    }

    /// At most six declarations, which leaves names for three parameters.
    fn declarations(&mut self, start: usize) {
        for _ in 0..self.dice.within(0..=3) {
            self.variable(start);
        }
        if self.context.level < self.tower {
            self.routine(start);
            self.tower = 0;
        }
        let likelihood = if self.context.level == 0 && start == 0 { 70 } else { 15 };
        for _ in 0..2 {
            if self.dice.chance(likelihood) && self.context.level < LEVELS - 1 && self.afford(8) {
                if self.dice.chance(20) { self.variable(start) } else { self.routine(start) }
            }
        }
    }

    fn variable(&mut self, start: usize) {
        let (holds, dimensions) = (self.any_type(), self.dice.pick(&[0, 0, 0, 0, 1, 1, 2]));
        let lower_bounds: Vec<_> = (0..dimensions).map(|_| self.dice.pick(&[1, 1, 0, -2, 3, 32764, -32767])).collect();
        let bounds: Vec<_> = lower_bounds.into_iter().map(|lower| (lower, lower + self.dice.within(0..=3))).collect();
        let spell =
            |&(lower, upper): &(i64, i64)| if lower == 1 { upper.to_string() } else { format!("{lower}..{upper}") };
        let shape = bracketed("[", bounds.iter().map(spell), "]");
        let name = self.declare(start, Meaning::Variable(holds, bounds));
        self.line(format!("var {name}{shape} : {}", holds.name()));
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

/// The items between brackets, or nothing if there are none.
fn bracketed(open: &str, items: impl Iterator<Item = String>, close: &str) -> String {
    let items: Vec<_> = items.collect();
    if items.is_empty() { String::new() } else { format!("{open}{}{close}", items.join(", ")) }
}
