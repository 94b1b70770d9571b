//! The arithmetic of the single-step handlers: machine words with overflow flags.

use stackspec_spec::{Choices, Division, Overflow, Trap};

/// Two's complement integers of one width, under the choices in force.
#[derive(Clone, Copy)]
pub struct Integers {
    /// The bits of a word that lie above the width.
    unused: u32,
    wraps: bool,
    floors: bool,
}

impl Integers {
    /// Whole words, which trap on overflow.
    pub const WORDS: Integers = Integers { unused: 0, wraps: false, floors: false };

    pub fn new(bits: u32, choices: &Choices) -> Integers {
        Integers {
            unused: 64 - bits.clamp(1, 64),
            wraps: choices.overflow == Overflow::Wrap,
            floors: choices.division == Division::Floor,
        }
    }

    pub fn bits(self) -> u32 {
        64 - self.unused
    }

    pub fn wraps(self) -> bool {
        self.wraps
    }

    pub fn floors(self) -> bool {
        self.floors
    }

    /// Whether `n` is one of these integers.
    #[inline]
    pub fn holds(self, n: i64) -> bool {
        self.low_bits(n) == n
    }

    #[inline]
    fn low_bits(self, n: i64) -> i64 {
        n << self.unused >> self.unused
    }

    /// Narrows the low word of a result, given whether it has overflowed that word already.
    #[inline]
    fn narrow(self, (low, overflowed): (i64, bool)) -> Result<i64, Trap> {
        if self.wraps || (!overflowed && self.holds(low)) { Ok(self.low_bits(low)) } else { Err(Trap::Overflow) }
    }

    #[inline]
    pub fn fit(self, n: i64) -> Result<i64, Trap> {
        self.narrow((n, false))
    }

    #[inline]
    pub fn add(self, left: i64, right: i64) -> Result<i64, Trap> {
        self.narrow(left.overflowing_add(right))
    }

    #[inline]
    pub fn subtract(self, left: i64, right: i64) -> Result<i64, Trap> {
        self.narrow(left.overflowing_sub(right))
    }

    #[inline]
    pub fn multiply(self, left: i64, right: i64) -> Result<i64, Trap> {
        self.narrow(left.overflowing_mul(right))
    }

    /// `start + index * scale`, for a `start` of at most 32 bits, which no product beyond a word can cancel.
    #[inline]
    pub fn index(self, start: i64, index: i64, scale: i64) -> Result<i64, Trap> {
        let (product, first) = index.overflowing_mul(scale);
        let (sum, second) = start.overflowing_add(product);
        self.narrow((sum, first || second))
    }

    #[inline]
    pub fn divide(self, left: i64, right: i64) -> Result<i64, Trap> {
        let adjustment = i64::from(self.rounds_down(left, right)?);
        let (quotient, overflowed) = left.overflowing_div(right);
        self.narrow((quotient - adjustment, overflowed))
    }

    #[inline]
    pub fn remainder(self, left: i64, right: i64) -> Result<i64, Trap> {
        let adjustment = if self.rounds_down(left, right)? { right } else { 0 };
        self.fit(left.wrapping_rem(right) + adjustment)
    }

    /// Whether the quotient is one less than the processor's, which truncates.
    #[inline]
    fn rounds_down(self, left: i64, right: i64) -> Result<bool, Trap> {
        if right == 0 {
            return Err(Trap::DivideByZero);
        }
        Ok(self.floors && (left ^ right) < 0 && left.wrapping_rem(right) != 0)
    }

    /// A real without its fraction. One that does not fit traps under either overflow choice.
    pub fn truncate(self, real: f64) -> Result<i64, Trap> {
        let bound = (1u64 << (63 - self.unused)) as f64;
        if (-bound..bound).contains(&real.trunc()) { Ok(real as i64) } else { Err(Trap::Overflow) }
    }
}

/// A real result, which must be neither infinite nor NaN.
#[inline]
pub fn finite(real: f64) -> Result<f64, Trap> {
    if real.is_finite() { Ok(real) } else { Err(Trap::Overflow) }
}

#[inline]
pub fn divide_reals(left: f64, right: f64) -> Result<f64, Trap> {
    if right == 0.0 { Err(Trap::DivideByZero) } else { finite(left / right) }
}
