//! The operations of translated code and their exits, which are the same for every machine.

use stackspec_spec::Console;

use crate::action::Action;
use crate::context::Context;
use crate::range::Range;
use crate::scanner::print_integer;
use crate::value::{Slot, Value};

/// The most steps from a head to the end of any trace that branches from it.
pub const MAX_STEPS: u32 = 1024;

/// How a word is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Decimal,
    /// As this many of its bytes, the lowest first.
    Bytes(u8),
    /// As the byte that it is the index of.
    Letter(&'static [u8]),
}

impl Spelling {
    pub fn print(self, console: &mut dyn Console, word: i64) {
        match self {
            Spelling::Decimal => print_integer(console, word),
            Spelling::Bytes(count) => console.write(&word.to_le_bytes()[..count.into()]),
            Spelling::Letter(alphabet) => console.write(&alphabet[word as usize..][..1]),
        }
    }
}

/// What an operation does. Each may fail before it has changed anything, and then takes its exit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Compute(Action),
    /// The answer is the word at the address `left` in a stack's store. The address's source must be in `domain`.
    Load {
        stack: u8,
        domain: Range,
    },
    /// Puts `right` at the address `left`, on the same condition.
    Store {
        stack: u8,
        domain: Range,
    },
    /// Prints `left`. It cannot fail.
    Print(Spelling),
    /// Starts a version. It fails unless the main anchor passes `check`, and stops unless `steps` more are allowed.
    Head {
        steps: u32,
    },
    /// Counts the steps since the head, moves the main anchor, and goes to the head of a version.
    Jump {
        steps: u32,
        shift: i64,
        version: usize,
    },
    /// Sets the main anchor.
    Anchor(i64),
    /// Always fails.
    Leave,
}

/// One operation, as the translator gives it to the assembler.
#[derive(Debug)]
pub struct Operation {
    pub kind: Kind,
    pub left: Value,
    pub right: Value,
    /// Where the answer must lie.
    pub check: Range,
    /// The slot that takes the answer, and what is added on the way.
    pub result: Option<(Slot, i64)>,
    /// Left out where nothing can fail.
    pub exit: Option<Exit>,
}

impl Operation {
    pub fn new(kind: Kind, left: Value, right: Value) -> Operation {
        Operation { kind, left, right, check: Range::ALL, result: None, exit: None }
    }

    /// An operation without operands.
    pub fn bare(kind: Kind) -> Operation {
        Operation::new(kind, Value::constant(0), Value::constant(0))
    }

    /// Whether the operation checks the word in a slot, and stores nothing.
    pub fn is_mere_check(&self) -> bool {
        self.kind == Kind::Compute(Action::Copy) && self.result.is_none()
    }

    /// Computes `left + right` less their offsets, and cannot fail.
    pub fn sum(left: Value, right: Value) -> Operation {
        Operation { check: Range::ALL, ..Test::of_sum(left, right, Range::ALL).into() }
    }
}

/// Whether the answer of an action lies in a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Test {
    pub action: Action,
    pub left: Value,
    pub right: Value,
    pub check: Range,
}

impl Test {
    /// Whether the word in `slot` lies in `check`.
    pub fn of_slot(slot: Slot, check: Range) -> Test {
        Test { action: Action::Copy, left: Value::of(slot), right: Value::constant(0), check }
    }

    /// Whether `left + right` lies in `range`.
    pub fn of_sum(left: Value, right: Value, range: Range) -> Test {
        let check = range.shift(left.offset.wrapping_add(right.offset).wrapping_neg());
        let (action, left, right) = match left.sum(right) {
            Some(sum) => (if sum.scale == 1 { Action::Copy } else { Action::Scale }, sum, Value::constant(0)),
            None => match (left.scale, right.scale) {
                (1, 1) => (Action::Add, left, right),
                (1, -1) => (Action::Subtract, left, right),
                (-1, 1) => (Action::Subtract, right, left),
                _ => (Action::Sum, left, right),
            },
        };
        Test { action, left: Value { offset: 0, ..left }, right: Value { offset: 0, ..right }, check }
    }

    /// The test that holds where this one fails.
    pub fn opposite(self) -> Test {
        Test { check: self.check.complement(), ..self }
    }
}

impl From<Test> for Operation {
    fn from(test: Test) -> Operation {
        Operation { check: test.check, ..Operation::new(Kind::Compute(test.action), test.left, test.right) }
    }
}

/// What the translator assumes until it has been wrong too often at one instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Guess {
    /// A word is the same each time.
    Constant,
    /// A computed address misses the cells that are tracked.
    Apart,
    /// A result does not wrap.
    Fits,
    /// The main stack always has the same height here.
    Position,
    /// A procedure does not call itself.
    Leaf,
    /// A slot is worth keeping pending across this join.
    Steady(Slot),
}

/// The guess that has been wrong if an exit is taken.
#[derive(Clone, Copy, Debug)]
pub struct Blame {
    /// Where it was made.
    pub site: i64,
    pub guess: Guess,
}

/// A point between two instructions, where translated code can be left or more of it attached.
#[derive(Clone, Debug)]
pub struct Exit {
    /// The next instruction.
    pub site: i64,
    /// The steps since the head.
    pub steps: u32,
    pub context: Context,
    /// The procedures that have been entered since the head, and not left.
    pub calls: Vec<i64>,
    /// The test of that instruction which has failed, if the exit is a branch.
    pub failed: Option<Test>,
    /// The traces that have failed at the same instruction on the way here.
    pub alternatives: u32,
    pub blame: Option<Blame>,
}

impl Exit {
    pub fn new(site: i64, steps: u32, context: Context) -> Exit {
        Exit { site, steps, context, calls: Vec::new(), failed: None, alternatives: 0, blame: None }
    }
}
