//! `read` and `readln`.

use stackspec_spec::pascal::syntax::{Place, TypeId};
use stackspec_spec::{Position, Trap};

use super::store::Value;
use super::{Evaluator, Run, trap};
use crate::language::input::{read_integer, read_real};
use crate::pascal::Feature;

impl Evaluator<'_> {
    pub(super) fn read(&mut self, targets: &[Place], line: bool, at: Position) -> Run<()> {
        for target in targets {
            let (location, at) = (self.locate(target)?, target.position);
            let value = match self.program.host(target.ty) {
                TypeId::CHAR => self.read_character(at)?,
                TypeId::REAL => Value::Real(number(read_real(self.console), at)?),
                _ => Value::Ordinal(number(read_integer(self.console, self.profile.integers()), at)?),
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
}

/// The number that was read, or else its trap in words.
fn number<T>(read: Result<T, Trap>, at: Position) -> Run<T> {
    read.or_else(|cause| match cause {
        Trap::EndOfInput => trap(cause, at, "the input has no more numbers"),
        Trap::Overflow => trap(cause, at, "the next number of the input is too large"),
        _ => trap(cause, at, "the input does not go on with a number"),
    })
}
