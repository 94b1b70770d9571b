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
    skip(console, SPACE);
    console.peek(0).ok_or(Trap::EndOfInput)?;
    let sign = take(console, b"+-").unwrap_or('+');
    let digits: String = std::iter::from_fn(|| take(console, b"0123456789")).collect();
    if digits.is_empty() {
        return Err(Trap::BadInput);
    }
    format!("{sign}{digits}").parse().ok().filter(|number| range.contains(number)).ok_or(Trap::Overflow)
}
