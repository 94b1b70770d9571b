//! The arithmetic that the rules of all machines share. Integers are computed wide and narrowed once.

use std::ops::RangeInclusive;

use crate::{Division, Fault, Overflow, Trap};

/// An integer wide enough for the exact result of any one operation on cells.
pub type Wide = i128;

/// The values of a two's complement integer with this many bits.
pub fn signed(bits: u32) -> RangeInclusive<i64> {
    i64::MIN >> (64 - bits)..=i64::MAX >> (64 - bits)
}

/// Brings an exact result into `range`, by the overflow choice.
#[inline]
pub fn narrow(exact: Wide, range: RangeInclusive<i64>, overflow: Overflow) -> Result<i64, Fault> {
    let (least, greatest) = (Wide::from(*range.start()), Wide::from(*range.end()));
    if (least..=greatest).contains(&exact) {
        return Ok(exact as i64);
    }
    match overflow {
        Overflow::Wrap => Ok((least + (exact - least).rem_euclid(greatest - least + 1)) as i64),
        Overflow::Trap => Err(Trap::Overflow.because(format_args!("a result from {least} to {greatest}"), exact)),
    }
}

/// The integer quotient, rounded by the division choice.
pub fn quotient(dividend: Wide, divisor: Wide, division: Division) -> Result<Wide, Fault> {
    if divisor == 0 {
        return Err(zero_divisor());
    }
    let inexact_and_negative = dividend % divisor != 0 && dividend.signum() != divisor.signum();
    match division {
        Division::Floor if inexact_and_negative => Ok(dividend / divisor - 1),
        Division::Floor | Division::Truncate => Ok(dividend / divisor),
    }
}

/// The remainder that goes with [`quotient`].
pub fn remainder(dividend: Wide, divisor: Wide, division: Division) -> Result<Wide, Fault> {
    Ok(dividend - quotient(dividend, divisor, division)? * divisor)
}

/// A real result, which must be neither infinite nor NaN.
pub fn finite(real: f64) -> Result<f64, Fault> {
    if real.is_finite() { Ok(real) } else { Err(Trap::Overflow.because("a finite real", real)) }
}

/// The real quotient.
pub fn real_quotient(dividend: f64, divisor: f64) -> Result<f64, Fault> {
    if divisor == 0.0 { Err(zero_divisor()) } else { finite(dividend / divisor) }
}

/// A real without its fraction. One that does not fit `range` traps under either overflow choice.
pub fn truncate(real: f64, range: RangeInclusive<i64>) -> Result<i64, Fault> {
    narrow(finite(real)? as Wide, range, Overflow::Trap)
}

fn zero_divisor() -> Fault {
    Trap::DivideByZero.because("a divisor other than 0", 0)
}
