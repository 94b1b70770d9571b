//! Reading and printing numbers.

use stackspec_spec::{Console, Trap};

use crate::arithmetic::Integers;
use crate::vm::Done;

/// Looks ahead in the input, and consumes nothing until the instruction is sure to succeed.
pub struct Scanner<'c> {
    console: &'c mut dyn Console,
    taken: usize,
}

/// Runs an instruction that reads input, and consumes what it has taken only if it succeeds.
pub fn scanning(console: &mut dyn Console, instruction: impl FnOnce(&mut Scanner) -> Done) -> Done {
    let mut scanner = Scanner { console, taken: 0 };
    instruction(&mut scanner)?;
    scanner.console.consume(scanner.taken);
    Ok(())
}

impl Scanner<'_> {
    /// The byte `ahead` places after the next one.
    pub fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.console.peek(self.taken + ahead)
    }

    /// Takes the next byte, if it is `wanted`.
    pub fn take_if(&mut self, wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let byte = self.peek(0).filter(|&byte| wanted(byte))?;
        self.taken += 1;
        Some(byte)
    }

    pub fn byte(&mut self) -> Result<u8, Trap> {
        self.take_if(|_| true).ok_or(Trap::EndOfInput)
    }

    /// Skips white space, after which there must be more input.
    pub fn skip_space(&mut self) -> Result<(), Trap> {
        while self.take_if(is_space).is_some() {}
        if self.peek(0).is_some() { Ok(()) } else { Err(Trap::EndOfInput) }
    }

    /// Takes a sign, if any, and digits. A number that does not fit a word is `overflow`.
    pub fn integer(&mut self) -> Result<i64, Trap> {
        let sign = if self.take_if(is_sign) == Some(b'-') { -1 } else { 1 };
        let (start, mut number) = (self.taken, Some(0i64));
        while let Some(digit) = self.take_if(|byte| byte.is_ascii_digit()) {
            number = number.and_then(|n| n.checked_mul(10)?.checked_add(sign * i64::from(digit - b'0')));
        }
        if self.taken == start { Err(Trap::BadInput) } else { number.ok_or(Trap::Overflow) }
    }

    /// As [`Scanner::integer`], for one of `integers`. Input never wraps.
    pub fn integer_of(&mut self, integers: Integers) -> Result<i64, Trap> {
        Some(self.integer()?).filter(|&number| integers.holds(number)).ok_or(Trap::Overflow)
    }
}

/// White space, as C's `isspace` has it.
pub fn is_space(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == 0x0b
}

pub fn is_sign(byte: u8) -> bool {
    byte == b'+' || byte == b'-'
}

/// Prints `n` in decimal, without allocating.
pub fn print_integer(console: &mut dyn Console, n: i64) {
    // Whatever the digits leave is minus signs, of which a negative number takes one.
    let mut text = [b'-'; 20];
    let (mut start, mut rest) = (text.len(), n.unsigned_abs());
    while start == text.len() || rest > 0 {
        start -= 1;
        text[start] = b'0' + (rest % 10) as u8;
        rest /= 10;
    }
    console.write(&text[start - usize::from(n < 0)..]);
}
