//! Well-typed programs in the block language. They end, and keep their subscripts within bounds.

mod declarations;
mod expressions;
mod statements;

use stackspec_spec::Machine;
use stackspec_spec::csc488::{Csc488, LEVELS};

use crate::writing::{Named, Page, Writes, visible};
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
        match self {
            Type::Integer => "integer",
            Type::Boolean => "boolean",
        }
    }
}

#[derive(Clone, Copy)]
struct Bounds {
    lower: i64,
    upper: i64,
}

#[derive(Clone)]
enum Meaning {
    /// With the bounds of each dimension.
    Variable(Type, Vec<Bounds>),
    /// With its parameters and its result.
    Routine(Vec<Type>, Option<Type>),
}

#[derive(Clone)]
struct Declared {
    name: &'static str,
    meaning: Meaning,
}

impl Named for Declared {
    fn name(&self) -> &str {
        self.name
    }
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
    page: Page,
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
    let (page, declared, context) = (Page::default(), Vec::new(), Context::default());
    let mut writer = Writer { dice, page, declared, context, budget: BUDGET, tower };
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
    SourceProgram { text: writer.page.text, input, choices: Csc488::CHOICES }
}

impl Writes for Writer<'_, '_> {
    fn page(&mut self) -> &mut Page {
        &mut self.page
    }
}

impl Writer<'_, '_> {
    /// A block after `head`. What is declared inside ends with it.
    fn braces(&mut self, head: &str, inside: impl FnOnce(&mut Self)) {
        let outer = self.declared.len();
        self.enclosed(format!("{head} {{").trim_start(), inside, "}");
        self.declared.truncate(outer);
    }

    /// Takes `cost` from the budget, and says whether any is left.
    fn afford(&mut self, cost: i64) -> bool {
        self.budget -= cost;
        self.budget > 0
    }

    /// One of the visible declarations that are `wanted`.
    fn choose(&mut self, wanted: impl Fn(&Meaning) -> bool) -> Option<Declared> {
        self.dice.choose(visible(&self.declared).filter(|declared| wanted(&declared.meaning))).cloned()
    }

    fn any_type(&mut self) -> Type {
        if self.dice.chance(25) { Type::Boolean } else { Type::Integer }
    }
}
