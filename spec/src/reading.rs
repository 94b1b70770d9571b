//! Reading numbers from the input, for the rules of all machines.

use std::ops::RangeInclusive;

use crate::arithmetic::{Wide, narrow};
use crate::{Fault, Machine, Next, Overflow, Trap};

/// White space, as C's `isspace` has it.
pub(crate) fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

impl<M: Machine> Next<'_, M> {
    /// Skips white space, after which there must be more input.
    pub(crate) fn skip_space(&mut self) -> Result<(), Fault> {
        self.take_while(is_space);
        self.peek(0).map(drop).ok_or_else(exhausted)
    }

    /// Reads one byte.
    pub(crate) fn take_byte(&mut self) -> Result<u8, Fault> {
        self.take_if(|_| true).ok_or_else(exhausted)
    }

    /// Reads a sign, if any, and digits. A number outside `range` is `overflow` under either overflow choice.
    pub(crate) fn take_integer(&mut self, range: RangeInclusive<i64>) -> Result<i64, Fault> {
        let (sign, digits) = (self.take_sign(), self.take_digits());
        if digits.is_empty() {
            return Err(self.unreadable("an integer"));
        }
        // Only a number far outside every range fails to parse.
        narrow((sign + &digits).parse().unwrap_or(Wide::MAX), range, Overflow::Trap)
    }

    pub(crate) fn take_sign(&mut self) -> String {
        self.take_if(|byte| b"+-".contains(&byte)).map(char::from).into_iter().collect()
    }

    pub(crate) fn take_digits(&mut self) -> String {
        self.take_while(|byte| byte.is_ascii_digit())
    }

    pub(crate) fn unreadable(&mut self, wanted: &str) -> Fault {
        match self.peek(0) {
            Some(byte) => Trap::BadInput.because(wanted, format_args!("'{}'", byte.escape_ascii())),
            None => Trap::BadInput.because(wanted, "the end of the input"),
        }
    }
}

fn exhausted() -> Fault {
    Trap::EndOfInput.because("more input", "its end")
}
