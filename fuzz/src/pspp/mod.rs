//! Well-typed PSPP programs that end: deep nesting, mutual recursion, shadowing and aliased var parameters.
//!
//! Every call and every round of a loop spends one unit of the in/out variable `Fuel`, which nothing else touches. Each
//! block folds its variables into `Sum` as it ends, so that a wrong value shows in the output.

mod declarations;
mod expressions;
mod statements;

use stackspec_spec::mpp::Mpp;

use crate::writing::{Named, Page, Writes, visible};
use crate::{Dice, Scope, SourceProgram};

/// So few names make shadowing the rule.
const NAMES: &[&str] = &["A", "B", "C", "D", "E", "F", "G", "H", "I", "J"];

/// With this there is always a variable to use.
const NEVER_HIDDEN: &str = "X";
const IN_OUT: [&str; 3] = [NEVER_HIDDEN, "Y", "A"];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Constant,
    Variable,
    /// A variable that its block has not set yet.
    Unset,
    /// With the numbers of its parameters.
    Procedure {
        values: usize,
        variables: usize,
    },
}

#[derive(Clone, Copy)]
struct Declared {
    name: &'static str,
    kind: Kind,
}

impl Named for Declared {
    fn name(&self) -> &str {
        self.name
    }
}

pub(crate) fn program(dice: &mut Dice, scope: &Scope) -> SourceProgram {
    let choices = scope.choices::<Mpp>(dice, &[4000, 4000, 1 << 20]);
    let mut input = format!("{} 0 ", dice.within(1..=60) * scope.stretch()).into_bytes();
    input.extend(dice.numbers(IN_OUT.len()));
    let in_out = IN_OUT.map(|name| Declared { name, kind: Kind::Variable }).to_vec();
    let mut writer = Writer { dice, page: Page::default(), blocks: vec![in_out], procedures: 0 };
    writer.line(format!("in/out Fuel, Sum, {};", IN_OUT.join(", ")));
    writer.block(Vec::new(), "while 0 < Fuel do (Fuel := Fuel - 1;", ").");
    SourceProgram { text: writer.page.text, input, choices }
}

struct Writer<'d, 'b> {
    dice: &'d mut Dice<'b>,
    page: Page,
    /// What the blocks around this place declare, the innermost last.
    blocks: Vec<Vec<Declared>>,
    /// How many have been declared.
    procedures: usize,
}

impl Writes for Writer<'_, '_> {
    fn page(&mut self) -> &mut Page {
        &mut self.page
    }
}

impl Writer<'_, '_> {
    /// One of the visible declarations of a `wanted` kind.
    fn choose(&mut self, wanted: fn(Kind) -> bool) -> Option<Declared> {
        self.dice.choose(visible(&self.blocks.concat()).filter(|declared| wanted(declared.kind))).copied()
    }

    /// The name of a visible declaration of a `wanted` kind, among which must be variables.
    fn name(&mut self, wanted: fn(Kind) -> bool) -> &'static str {
        self.choose(wanted).map_or(NEVER_HIDDEN, |declared| declared.name)
    }
}
