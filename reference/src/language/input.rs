//! How the evaluators read numbers. The rules have readers of their own, so that comparing the two proves something.

use std::ops::RangeInclusive;

use stackspec_spec::{Console, Trap};

/// White space, as C's `isspace` has it.
pub(crate) const SPACE: &[u8] = b" \t\n\x0b\x0c\r";

/// Consumes the next byte if it is one of `wanted`.
pub(crate) fn take(console: &mut dyn Console, wanted: &[u8]) -> Option<char> {
    let byte = console.peek(0).filter(|byte| wanted.contains(byte))?;
    console.consume(1);
    Some(byte.into())
}

/// Consumes bytes for as long as they are among `wanted`.
pub(crate) fn skip(console: &mut dyn Console, wanted: &[u8]) {
    while take(console, wanted).is_some() {}
}

/// Consumes white space, a sign if there is one, and digits.
pub(crate) fn read_integer(console: &mut dyn Console, range: RangeInclusive<i64>) -> Result<i64, Trap> {
    let (sign, digits) = (begin_number(console)?, digits(console));
    if digits.is_empty() {
        return Err(Trap::BadInput);
    }
    format!("{sign}{digits}").parse().ok().filter(|number| range.contains(number)).ok_or(Trap::Overflow)
}

/// Consumes white space, a sign if there is one, digits with or without a point, and an exponent if it has a digit.
pub(crate) fn read_real(console: &mut dyn Console) -> Result<f64, Trap> {
    let (sign, whole) = (begin_number(console)?, digits(console));
    let fraction = take(console, b".").map(|_| digits(console)).unwrap_or_default();
    if whole.is_empty() && fraction.is_empty() {
        return Err(Trap::BadInput);
    }
    let exponent = exponent(console).unwrap_or_default();
    format!("{sign}{whole}.{fraction}{exponent}").parse().ok().filter(|x: &f64| x.is_finite()).ok_or(Trap::Overflow)
}

/// Consumes white space, and gives the sign.
fn begin_number(console: &mut dyn Console) -> Result<char, Trap> {
    skip(console, SPACE);
    console.peek(0).ok_or(Trap::EndOfInput)?;
    Ok(sign(console))
}

fn sign(console: &mut dyn Console) -> char {
    take(console, b"+-").unwrap_or('+')
}

fn digits(console: &mut dyn Console) -> String {
    std::iter::from_fn(|| take(console, b"0123456789")).collect()
}

fn exponent(console: &mut dyn Console) -> Option<String> {
    console.peek(0).filter(|letter| b"eE".contains(letter))?;
    let signed = b"+-".contains(&console.peek(1)?);
    console.peek(1 + usize::from(signed)).filter(u8::is_ascii_digit)?;
    console.consume(1);
    Some(format!("e{}{}", sign(console), digits(console)))
}
