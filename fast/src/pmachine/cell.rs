//! A tagged cell in one word.
//!
//! A word is its value plus a bias that depends on the type, so each type is a range of words, and one comparison
//! checks a tag, an overflow and an array's bounds together. Reals are finite: their bias moves the unused negative
//! NaNs to the words from 0 to 2^52, which the other types share.

use std::collections::HashMap;

use stackspec_spec::pmachine::{Type, Value};

use crate::range::Range;

/// The bits of the integers that have a word of their own.
pub const NARROW_BITS: u32 = 51;

/// Stands for any other integer.
const WIDE: i64 = 1;

/// What a type adds to its values. The word 0 is an undefined cell.
pub const fn bias(t: Type) -> i64 {
    match t {
        Type::Boolean => 1 << 8,
        Type::Character => 1 << 9,
        Type::Address => 1 << 32,
        Type::Integer => 1 << 51,
        Type::Real => 1 << 52,
    }
}

/// The words of a type, where integers have this many bits.
pub fn words(t: Type, bits: u32) -> Range {
    match t {
        Type::Boolean => Range::between(0, 1),
        Type::Character => Range::between(0, 255),
        Type::Address => Range::signed(32),
        Type::Integer => Range::signed(bits.min(NARROW_BITS)),
        Type::Real => Range { low: 0, span: u64::MAX - (1 << 52) },
    }
    .shift(bias(t))
}

/// The type of a word that is neither undefined nor a wide integer.
#[inline]
pub fn tag(word: i64) -> Option<Type> {
    let types = [Type::Integer, Type::Address, Type::Boolean, Type::Character, Type::Real];
    types.into_iter().find(|&t| words(t, NARROW_BITS).contains(word))
}

/// The word of a value that is not a wide integer.
#[inline]
pub fn word(value: Value) -> Option<i64> {
    let (t, payload) = match value {
        Value::Undefined => return Some(0),
        Value::Integer(n) => (Type::Integer, Range::signed(NARROW_BITS).contains(n).then_some(n)?),
        Value::Real(x) => (Type::Real, x.to_bits() as i64),
        Value::Boolean(b) => (Type::Boolean, b.into()),
        Value::Character(c) => (Type::Character, c.into()),
        Value::Address(a) => (Type::Address, a.into()),
    };
    Some(payload.wrapping_add(bias(t)))
}

/// The wide integers, by the address of their cell. Translated code never moves one.
#[derive(Default)]
pub struct Wide(HashMap<i64, Value>);

impl Wide {
    /// The words that can be copied as they are.
    pub const OTHERS: Range = Range { low: WIDE + 1, span: u64::MAX - 1 };

    #[inline]
    pub fn encode(&mut self, address: i64, value: Value) -> i64 {
        word(value).unwrap_or_else(|| {
            self.0.insert(address, value);
            WIDE
        })
    }

    #[inline]
    pub fn decode(&self, address: i64, word: i64) -> Value {
        let Some(t) = tag(word) else { return if word == WIDE { self.0[&address] } else { Value::Undefined } };
        let payload = word.wrapping_sub(bias(t));
        match t {
            Type::Integer => Value::Integer(payload),
            Type::Real => Value::Real(f64::from_bits(payload as u64)),
            Type::Boolean => Value::Boolean(payload != 0),
            Type::Character => Value::Character(payload as u8),
            Type::Address => Value::Address(payload as i32),
        }
    }
}
