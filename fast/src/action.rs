//! The functions that translated code computes.

use crate::value::Value;

/// A function of two words. An operation applies one, checks the answer against a range, and may store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    // These five are modulo 2^64, and leave the operands' offsets to the translator.
    /// The left word.
    Copy,
    /// The left word times its scale.
    Scale,
    Add,
    Subtract,
    /// The sum of the words, each times its scale.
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
    /// The left word, an integer, as a real.
    Float,
    /// The left word, a real, without its fraction.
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
    /// Every action, in the order of the declaration, so that a handler can name one by its number.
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
