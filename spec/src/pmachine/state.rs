//! The P-machine's registers and tagged cells.

use std::fmt;
use std::ops::RangeInclusive;

use super::PMachine;
use crate::arithmetic::signed;
use crate::state::{registers, within};
use crate::{Bank, BankId, Choices, State};

registers! {
    /// The program counter: the number of the next instruction.
    pc,
    /// The stack pointer: the highest cell in use.
    sp,
    /// The mark pointer: the start of the current frame.
    mp,
    /// The extreme pointer: the highest cell that the current procedure may come to use.
    ep,
    /// The new pointer: the lowest cell of the heap.
    np,
}

/// The one bank: the stack at its low end, the heap at its high end.
pub const STORE: BankId = BankId(0);

/// The tag of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// `i`
    Integer,
    /// `r`
    Real,
    /// `b`
    Boolean,
    /// `c`
    Character,
    /// `a`
    Address,
}

impl Type {
    /// Every type.
    pub const ALL: [Type; 5] = [Type::Integer, Type::Real, Type::Boolean, Type::Character, Type::Address];

    /// The type letter.
    pub fn letter(self) -> &'static str {
        match self {
            Type::Integer => "i",
            Type::Real => "r",
            Type::Boolean => "b",
            Type::Character => "c",
            Type::Address => "a",
        }
    }

    /// The type's name, with its article.
    pub(super) fn noun(self) -> &'static str {
        match self {
            Type::Integer => "an integer",
            Type::Real => "a real",
            Type::Boolean => "a boolean",
            Type::Character => "a character",
            Type::Address => "an address",
        }
    }

    /// The whole numbers that a value of this type can stand for. A real can stand for any.
    #[inline]
    pub fn range(self, choices: &Choices) -> RangeInclusive<i64> {
        match self {
            Type::Integer => signed(choices.int_bits),
            Type::Real => signed(64),
            Type::Boolean => 0..=1,
            Type::Character => 0..=255,
            Type::Address => signed(32),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.letter())
    }
}

/// What a cell holds.
#[derive(Clone, Copy, Debug)]
// A tag as wide as the payload lets a cell be copied as two words, which speeds up the reference engine.
#[repr(u64)]
pub enum Value {
    /// Nothing has been stored here.
    Undefined,
    /// An integer of `int-bits` bits.
    Integer(i64),
    /// A finite real.
    Real(f64),
    /// A truth value.
    Boolean(bool),
    /// A byte.
    Character(u8),
    /// An address in the store or the code. It has 32 bits whatever `int-bits` is, so that it can name every cell.
    Address(i32),
}

impl Value {
    /// The tag, unless the cell is undefined.
    #[inline]
    pub fn tag(self) -> Option<Type> {
        match self {
            Value::Undefined => None,
            Value::Integer(_) => Some(Type::Integer),
            Value::Real(_) => Some(Type::Real),
            Value::Boolean(_) => Some(Type::Boolean),
            Value::Character(_) => Some(Type::Character),
            Value::Address(_) => Some(Type::Address),
        }
    }

    /// The whole number that stands for the value, unless it is a real or undefined.
    #[inline]
    pub fn ordinal(self) -> Option<i64> {
        match self {
            Value::Undefined | Value::Real(_) => None,
            Value::Integer(n) => Some(n),
            Value::Boolean(b) => Some(b.into()),
            Value::Character(c) => Some(c.into()),
            Value::Address(a) => Some(a.into()),
        }
    }
}

/// Two cells are equal when no program can tell them apart, so 0.0 and -0.0 differ.
impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Real(a), Value::Real(b)) => a.to_bits() == b.to_bits(),
            _ => self.tag() == other.tag() && self.ordinal() == other.ordinal(),
        }
    }
}

/// The type letter and the literal, as `ldc` takes them: `i 7`, `b t`, `c 'x'`.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Value::Undefined => f.write_str("undefined"),
            Value::Integer(n) => write!(f, "i {n}"),
            Value::Real(x) => write!(f, "r {x:?}"),
            Value::Boolean(b) => write!(f, "b {}", if b { 't' } else { 'f' }),
            Value::Character(c @ (b' '..=b'~' | b'\n' | b'\t')) => write!(f, "c '{}'", c.escape_ascii()),
            Value::Character(c) => write!(f, "c {c}"),
            Value::Address(a) => write!(f, "a {a}"),
        }
    }
}

pub(super) fn cold(choices: &Choices) -> State<PMachine> {
    State {
        registers: Registers { pc: 0, sp: -1, mp: 0, ep: 0, np: choices.store_size },
        banks: vec![Bank::new(0..choices.store_size, Value::Undefined)],
    }
}

pub(super) fn validate(choices: &Choices, state: &State<PMachine>) -> Result<(), String> {
    let Registers { pc, sp, mp, ep, np } = state.registers;
    within("pc", pc, 0..=i32::MAX.into())?;
    within("sp", sp, -1..=choices.store_size - 1)?;
    within("mp", mp, signed(32))?;
    within("ep", ep, signed(32))?;
    within("np", np, i32::MIN.into()..=choices.store_size)?;
    state.bank(STORE).cells().try_for_each(|(address, value)| match value {
        Value::Integer(n) => within(format_args!("the integer in cell {address}"), n, signed(choices.int_bits)),
        Value::Real(x) if !x.is_finite() => Err(format!("the real in cell {address} must be finite")),
        _ => Ok(()),
    })
}
