//! The operations of translated code, which are the same for every machine.

use stackspec_spec::Console;

use crate::context::Context;
use crate::range::Range;
use crate::scanner::print_integer;
use crate::value::{Slot, Value};

/// A function of two words. An operation applies one, checks the answer against a range, and may store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    // These five are modulo 2^64, and leave the operands' offsets to the translator.
    Copy,
    Scale,
    Add,
    Subtract,
    Sum,
    // The rest add each operand's offset first, and fail where the machines would trap.
    ExactAdd,
    ExactSubtract,
    ExactMultiply,
    Less,
    WrappingMultiply,
    Divide,
    Remainder,
    FloorDivide,
    FloorRemainder,
    /// Keeps all but the given number of high bits, and extends the sign.
    Wrap,
    And,
    Or,
    /// The left word with the right one, which has 16 bits, in place of its own low 16.
    ReplaceLow,
    ShiftLeft,
    ShiftRight,
    RealAdd,
    RealSubtract,
    RealMultiply,
    RealDivide,
    RealLess,
    RealAtMost,
    RealEqual,
    Float,
    Truncate,
}

/// The constants that go with an operation's two operands.
#[derive(Clone, Copy, Debug, Default)]
pub struct Coefficients {
    pub offsets: [i64; 2],
    pub scales: [i64; 2],
}

impl Coefficients {
    pub fn of(left: Value, right: Value) -> Coefficients {
        Coefficients { offsets: [left.offset, right.offset], scales: [left.scale, right.scale] }
    }
}

impl Action {
    /// Every action, in the order of the declaration.
    #[rustfmt::skip]
    pub const ALL: [Action; 29] = {
        use Action::*;
        [
            Copy, Scale, Add, Subtract, Sum, ExactAdd, ExactSubtract, ExactMultiply, Less, WrappingMultiply, Divide,
            Remainder, FloorDivide, FloorRemainder, Wrap, And, Or, ReplaceLow, ShiftLeft, ShiftRight, RealAdd,
            RealSubtract, RealMultiply, RealDivide, RealLess, RealAtMost, RealEqual, Float, Truncate,
        ]
    };

    /// The answer for the words in the operands' slots. Each handler is this function for one action.
    #[cfg_attr(tail_calls, inline(always))]
    pub fn apply(self, left: i64, right: i64, with: &Coefficients) -> Option<i64> {
        let (x, y) = (left.wrapping_add(with.offsets[0]), right.wrapping_add(with.offsets[1]));
        let (p, q) = (f64::from_bits(x as u64), f64::from_bits(y as u64));
        let finite = |real: f64| real.is_finite().then_some(real.to_bits() as i64);
        match self {
            Action::Copy => Some(left),
            Action::Scale => Some(left.wrapping_mul(with.scales[0])),
            Action::Add => Some(left.wrapping_add(right)),
            Action::Subtract => Some(left.wrapping_sub(right)),
            Action::Sum => Some(left.wrapping_mul(with.scales[0]).wrapping_add(right.wrapping_mul(with.scales[1]))),
            Action::ExactAdd => x.checked_add(y),
            Action::ExactSubtract => x.checked_sub(y),
            Action::ExactMultiply => x.checked_mul(y),
            Action::Less => Some((x < y).into()),
            Action::WrappingMultiply => Some(x.wrapping_mul(y)),
            Action::Divide => x.checked_div(y),
            Action::Remainder => x.checked_rem(y),
            Action::FloorDivide => Some(x.checked_div(y)? - i64::from(x % y != 0 && (x ^ y) < 0)),
            Action::FloorRemainder => {
                x.checked_rem(y).map(|rest| if rest != 0 && (x ^ y) < 0 { rest + y } else { rest })
            }
            Action::Wrap => Some(x.wrapping_shl(y as u32).wrapping_shr(y as u32)),
            Action::And => Some(x & y),
            Action::Or => Some(x | y),
            Action::ReplaceLow => Some(x & !0xffff | y),
            Action::ShiftLeft => Some(x.wrapping_shl(y as u32)),
            Action::ShiftRight => Some(x.wrapping_shr(y as u32)),
            Action::RealAdd => finite(p + q),
            Action::RealSubtract => finite(p - q),
            Action::RealMultiply => finite(p * q),
            Action::RealDivide => finite(p / q),
            Action::RealLess => Some((p < q).into()),
            Action::RealAtMost => Some((p <= q).into()),
            Action::RealEqual => Some((p == q).into()),
            Action::Float => Some((x as f64).to_bits() as i64),
            Action::Truncate => (p.abs() < i64::MAX as f64).then_some(p as i64),
        }
    }
}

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

    pub fn bare(kind: Kind) -> Operation {
        Operation::new(kind, Value::constant(0), Value::constant(0))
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
    /// The guess that was wrong, and where it was made.
    pub blame: Option<(i64, Guess)>,
}

impl Exit {
    pub fn new(site: i64, steps: u32, context: Context) -> Exit {
        Exit { site, steps, context, calls: Vec::new(), failed: None, alternatives: 0, blame: None }
    }
}
