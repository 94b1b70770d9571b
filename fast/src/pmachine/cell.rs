//! A tagged cell in one word.

use std::collections::HashMap;

use stackspec_spec::pmachine::Value;

const INTEGER: i64 = 1;
const ADDRESS: i64 = 2;
const BOOLEAN: i64 = 3;
const CHARACTER: i64 = 4;
const WIDE: i64 = 5;

/// The integers that do not fit beside a tag, by the address of their cell.
#[derive(Default)]
pub struct Wide(HashMap<i64, i64>);

impl Wide {
    /// Reals are finite, so their complements leave the words with a zero exponent free for tags.
    #[inline]
    pub fn encode(&mut self, address: i64, value: Value) -> i64 {
        let tagged = |tag: i64, payload: i32| tag << 32 | i64::from(payload as u32);
        match value {
            Value::Undefined => 0,
            Value::Integer(n) => i32::try_from(n).map(|n| tagged(INTEGER, n)).unwrap_or_else(|_| {
                self.0.insert(address, n);
                tagged(WIDE, 0)
            }),
            Value::Real(x) => !x.to_bits() as i64,
            Value::Boolean(b) => tagged(BOOLEAN, b.into()),
            Value::Character(c) => tagged(CHARACTER, c.into()),
            Value::Address(a) => tagged(ADDRESS, a),
        }
    }

    #[inline]
    pub fn decode(&self, address: i64, word: i64) -> Value {
        match word >> 32 {
            0 => Value::Undefined,
            INTEGER => Value::Integer((word as i32).into()),
            ADDRESS => Value::Address(word as i32),
            BOOLEAN => Value::Boolean(word as u8 != 0),
            CHARACTER => Value::Character(word as u8),
            WIDE => Value::Integer(self.0[&address]),
            _ => Value::Real(f64::from_bits(!word as u64)),
        }
    }
}
