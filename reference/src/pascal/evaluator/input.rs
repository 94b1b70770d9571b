//! `read` and `readln`.

use stackspec_spec::pascal::syntax::{Place, TypeId};
use stackspec_spec::{Position, Trap};

use super::expressions::real;
use super::store::Value;
use super::{Evaluator, Run, trap};
use crate::pascal::Feature;

impl Evaluator<'_> {
    pub(super) fn read(&mut self, targets: &[Place], line: bool, at: Position) -> Run<()> {
        for target in targets {
            let (location, at) = (self.locate(target)?, target.position);
            let value = match self.program.host(target.ty) {
                TypeId::CHAR => self.read_character(at)?,
                ty => self.read_number(ty == TypeId::REAL, at)?,
            };
            self.store(location, target.ty, value, at)?;
        }
        if line { self.skip_line(at) } else { Ok(()) }
    }

    /// A target that cannot look ahead must read its way to the line's end, so the input must have one.
    fn skip_line(&mut self, at: Position) -> Run<()> {
        if self.profile.has(Feature::LookAhead) {
            while self.take_character().is_some_and(|byte| byte != b'\n') {}
        } else {
            let end_of_line = (self.profile.encode)(b'\n').map(Value::Ordinal);
            while Some(self.read_character(at)?) != end_of_line {}
        }
        Ok(())
    }

    /// The next byte. A line's end is one newline, however the input spells it.
    fn take_character(&mut self) -> Option<u8> {
        let (byte, length) = match self.console.peek(0)? {
            b'\r' => (b'\n', if self.console.peek(1) == Some(b'\n') { 2 } else { 1 }),
            byte => (byte, 1),
        };
        self.console.consume(length);
        Some(byte)
    }

    fn read_character(&mut self, at: Position) -> Run<Value> {
        match self.take_character().map(self.profile.encode) {
            Some(Some(code)) => Ok(Value::Ordinal(code)),
            Some(None) => trap(Trap::BadInput, at, "the next character of the input has no code"),
            None => trap(Trap::EndOfInput, at, "the input has no more characters"),
        }
    }

    fn read_number(&mut self, is_real: bool, at: Position) -> Run<Value> {
        const DIGITS: &[u8] = b"0123456789";
        let start = self.past(0, b" \t\n\x0b\x0c\r", usize::MAX);
        if self.console.peek(start).is_none() {
            return trap(Trap::EndOfInput, at, "the input has no more numbers");
        }
        let sign = self.past(start, b"+-", 1);
        let mut end = self.past(sign, DIGITS, usize::MAX);
        let mut digits = end - sign;
        if is_real && self.console.peek(end) == Some(b'.') {
            end = self.past(end + 1, DIGITS, usize::MAX);
            digits = end - sign - 1;
        }
        if digits == 0 {
            return trap(Trap::BadInput, at, "the input does not go on with a number");
        }
        if is_real && matches!(self.console.peek(end), Some(b'e' | b'E')) {
            let exponent = self.past(end + 1, b"+-", 1);
            end = Some(self.past(exponent, DIGITS, usize::MAX)).filter(|&last| last > exponent).unwrap_or(end);
        }
        let text: String = (start..end).filter_map(|ahead| self.console.peek(ahead)).map(char::from).collect();
        self.console.consume(end);
        // The text is well formed, so only a number that is far too large fails to parse.
        if is_real {
            real(text.parse().unwrap_or(f64::INFINITY), at)
        } else {
            self.exactly(text.parse().unwrap_or(i128::MAX), at)
        }
    }

    /// Looks past at most `most` of these bytes, from `start` on.
    fn past(&mut self, start: usize, bytes: &[u8], most: usize) -> usize {
        start
            + (0..most)
                .take_while(|ahead| self.console.peek(start + ahead).is_some_and(|byte| bytes.contains(&byte)))
                .count()
    }
}
