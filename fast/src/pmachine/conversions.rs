//! The single-step handlers that turn a value into another type or into text, and text into a value.

use stackspec_spec::pmachine::{Type, Value};
use stackspec_spec::{Console, Trap};

use super::Processor;
use super::step::{integer, link, pointer, real, typed};
use super::text::{scan_real, spell_real};
use crate::arithmetic::Integers;
use crate::scanner::{print_integer, scanning};
use crate::vm::Done;

impl Processor<'_> {
    pub(super) fn convert(&self, value: Value, to: Type) -> Result<Value, Trap> {
        let n = match (value, to) {
            (Value::Real(_), Type::Real) => return Ok(value),
            (Value::Real(x), Type::Boolean) => (x != 0.0).into(),
            (Value::Real(x), Type::Character) => Integers::WORDS.truncate(x)?,
            (Value::Real(x), Type::Integer) => self.integers.truncate(x)?,
            (Value::Real(x), Type::Address) => self.addresses.truncate(x)?,
            (Value::Boolean(b), _) => b.into(),
            (Value::Character(c), _) => c.into(),
            (other, _) => pointer(other, None)?,
        };
        Ok(match to {
            Type::Integer => Value::Integer(self.integers.fit(n)?),
            Type::Real => Value::Real(n as f64),
            Type::Boolean => Value::Boolean(n != 0),
            Type::Character => Value::Character(n as u8),
            Type::Address => link(self.addresses.fit(n)?)?,
        })
    }

    pub(super) fn input(&mut self, t: Type, console: &mut dyn Console) -> Done {
        self.set_sp(self.registers.sp + 1)?;
        scanning(console, |scanner| {
            scanner.skip_space()?;
            let value = match t {
                Type::Integer => Value::Integer(scanner.integer_of(self.integers)?),
                Type::Address => link(scanner.integer()?)?,
                Type::Real => Value::Real(scan_real(scanner)?),
                Type::Character => Value::Character(scanner.byte()?),
                Type::Boolean => match scanner.byte()? {
                    b't' | b'1' => Value::Boolean(true),
                    b'f' | b'0' => Value::Boolean(false),
                    _ => return Err(Trap::BadInput),
                },
            };
            self.replace(1, value)
        })
    }

    /// Pushes the code of the next byte, -1 at the end, and that of a line feed for any end of a line.
    pub(super) fn get(&mut self, consumes: bool, console: &mut dyn Console) -> Done {
        self.set_sp(self.registers.sp + 1)?;
        let (code, length) = match console.peek(0) {
            None if consumes => return Err(Trap::EndOfInput),
            None => (-1, 0),
            Some(b'\r') => (10, if consumes && console.peek(1) == Some(b'\n') { 2 } else { 1 }),
            Some(byte) => (byte.into(), 1),
        };
        if consumes {
            console.consume(length);
        }
        self.replace(1, Value::Integer(code))
    }

    pub(super) fn output(&mut self, t: Option<Type>, console: &mut dyn Console) -> Done {
        match typed(self.operand(0)?, t)? {
            Value::Undefined => return Err(Trap::UndefinedValue),
            Value::Integer(n) => print_integer(console, n),
            Value::Address(a) => print_integer(console, a.into()),
            Value::Real(x) => console.write(spell_real(x).as_bytes()),
            Value::Boolean(b) => console.write(if b { b"t" } else { b"f" }),
            Value::Character(c) => console.write(&[c]),
        }
        self.registers.sp -= 1;
        Ok(())
    }

    pub(super) fn output_fixed(&mut self, console: &mut dyn Console) -> Done {
        let (x, decimals @ 0..=1000) = (real(self.operand(1)?)?, integer(self.operand(0)?)?) else {
            return Err(Trap::BadOperand);
        };
        console.write(format!("{x:.*}", decimals as usize).as_bytes());
        self.registers.sp -= 2;
        Ok(())
    }
}
