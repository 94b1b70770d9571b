//! The vocabulary of the rules: reading a cell under a condition, storing, moving SP, jumping.

use std::cmp::Ordering;

use super::{Next, STORE, Type, Value};
use crate::arithmetic::{Wide, narrow, signed};
use crate::{Fault, Overflow, Trap};

/// `STORE[address]`, before the row's condition on it is checked.
pub struct Read {
    address: i64,
    value: Result<Value, Fault>,
}

impl Read {
    /// The cell as it is, even if undefined.
    #[inline(always)]
    pub fn anything(self) -> Result<Value, Fault> {
        self.value
    }

    /// The cell, if `accept` makes something of it.
    #[inline(always)]
    fn such<T>(self, wanted: &str, accept: impl FnOnce(Value) -> Option<T>) -> Result<T, Fault> {
        let value = self.value?;
        accept(value).ok_or_else(|| {
            let trap = if value.tag().is_some() { Trap::TypeMismatch } else { Trap::UndefinedValue };
            trap.because(format_args!("{wanted} in cell {}", self.address), value)
        })
    }

    /// A value of any type.
    #[inline(always)]
    pub fn defined(self) -> Result<Value, Fault> {
        self.such("a value", |value| value.tag().map(|_| value))
    }

    /// A value of type `t`, to be moved. With no type letter, the cell is taken as it is.
    #[inline(always)]
    pub(super) fn typed(self, t: Option<Type>) -> Result<Value, Fault> {
        match t {
            Some(t) => self.such(t.noun(), |value| (value.tag() == Some(t)).then_some(value)),
            None => self.anything(),
        }
    }

    /// A value of type `t`, to be computed with. With no type letter, a value of any type.
    #[inline(always)]
    pub fn operand(self, t: Option<Type>) -> Result<Value, Fault> {
        if t.is_some() { self.typed(t) } else { self.defined() }
    }

    /// As [`Read::operand`], for a row that takes only some types.
    #[inline(always)]
    pub(super) fn among(self, t: Option<Type>, wanted: &str, types: &[Type]) -> Result<(Type, Value), Fault> {
        let address = self.address;
        let value = self.operand(t);
        Read { address, value }.such(wanted, |value| Some((value.tag().filter(|tag| types.contains(tag))?, value)))
    }

    /// An integer.
    #[inline(always)]
    pub fn integer(self) -> Result<i64, Fault> {
        self.such("an integer", |value| if let Value::Integer(n) = value { Some(n) } else { None })
    }

    /// An integer that counts cells, and so is not negative.
    pub fn size(self) -> Result<i64, Fault> {
        let size = self.integer()?;
        if size < 0 { Err(Trap::BadOperand.because("a size of 0 or more", size)) } else { Ok(size) }
    }

    /// A real.
    pub(super) fn real(self) -> Result<f64, Fault> {
        self.such("a real", |value| if let Value::Real(x) = value { Some(x) } else { None })
    }

    /// A boolean.
    #[inline(always)]
    pub(super) fn boolean(self) -> Result<bool, Fault> {
        self.such("a boolean", |value| if let Value::Boolean(b) = value { Some(b) } else { None })
    }

    /// An address.
    #[inline(always)]
    pub fn address(self) -> Result<i64, Fault> {
        self.such("an address", |value| if let Value::Address(a) = value { Some(a.into()) } else { None })
    }

    /// The address operand of an instruction with type letter `t`. With no letter, an integer serves as well.
    #[inline(always)]
    pub fn pointer(self, t: Option<Type>) -> Result<i64, Fault> {
        match (t, &self.value) {
            (None, &Ok(Value::Integer(n))) => Ok(n),
            _ => self.address(),
        }
    }
}

/// Two operands that go together.
pub(super) enum Numbers {
    /// Whole numbers, and the type of a result computed from them.
    Whole(Type, Wide, Wide),
    /// Reals.
    Real(f64, f64),
}

// What is public here serves the literal readings of the errata in `stackspec-conformance`. It is no stable API.
#[doc(hidden)]
impl Next<'_> {
    /// `STORE[address]`, for an address that the program computed.
    #[inline(always)]
    pub fn cell(&self, address: i64) -> Read {
        Read { address, value: self.read(STORE, address).ok_or_else(|| self.outside(Trap::BadAddress, address)) }
    }

    /// `STORE[address]`, for an operand at or below SP.
    #[inline(always)]
    pub fn stack(&self, address: i64) -> Read {
        Read { address, value: self.read(STORE, address).ok_or_else(|| self.outside(Trap::StackUnderflow, address)) }
    }

    /// `STORE[address] := value`
    #[inline(always)]
    pub fn store(&mut self, address: i64, value: Value) -> Result<(), Fault> {
        self.write(STORE, address, value).ok_or_else(|| self.outside(Trap::BadAddress, address))
    }

    /// `STORE[address] := value`, for a cell above SP that the stack is growing into.
    #[inline(always)]
    pub fn grow(&mut self, address: i64, value: Value) -> Result<(), Fault> {
        self.write(STORE, address, value).ok_or_else(|| self.outside(Trap::StoreOverflow, address))
    }

    /// `SP := sp`, where that may take SP out of the store.
    #[inline(always)]
    pub fn set_sp(&mut self, sp: i64) -> Result<(), Fault> {
        if sp < -1 {
            return Err(Trap::StackUnderflow.because("SP to stay at -1 or above", sp));
        }
        if sp >= self.choices.store_size {
            return Err(self.outside(Trap::StoreOverflow, sp));
        }
        self.sp = sp;
        Ok(())
    }

    /// `MP := mp`, for a frame that must lie on the stack.
    #[inline(always)]
    pub(super) fn set_mp(&mut self, mp: i64) -> Result<(), Fault> {
        if mp < 0 {
            return Err(Trap::StackUnderflow.because("a mark and the parameters on the stack", "fewer cells"));
        }
        self.mp = mp;
        Ok(())
    }

    /// `EP := ep; if EP ≥ NP then error('store overflow')`
    #[inline(always)]
    pub(super) fn set_ep(&mut self, ep: i64) -> Result<(), Fault> {
        if ep >= self.np {
            return Err(Trap::StoreOverflow.because(format_args!("EP below NP, which is {}", self.np), ep));
        }
        self.ep = ep;
        Ok(())
    }

    /// `PC := target`, on the condition `target ∈ [0, codemax]`.
    #[inline(always)]
    pub fn jump(&mut self, target: i64) -> Result<(), Fault> {
        let length = self.program.len() as i64;
        if !(0..length).contains(&target) {
            return Err(Trap::BadJump.because(format_args!("a code address from 0 to {}", length - 1), target));
        }
        self.pc = target;
        Ok(())
    }

    /// `base(p, a) = if p = 0 then a else base(p - 1, STORE[a + 1])`
    #[inline(always)]
    pub(super) fn base(&self, p: i64, a: i64) -> Result<i64, Fault> {
        (0..p).try_fold(a, |frame, _| self.cell(frame + 1).address())
    }

    /// An exact result as a value of type `t`, narrowed by the overflow choice.
    #[inline(always)]
    pub fn whole(&self, t: Type, exact: impl Into<Wide>) -> Result<Value, Fault> {
        let n = narrow(exact.into(), t.range(self.choices), self.choices.overflow)?;
        Ok(match t {
            Type::Integer => Value::Integer(n),
            Type::Real => Value::Real(n as f64),
            Type::Boolean => Value::Boolean(n == 1),
            Type::Character => Value::Character(n as u8),
            Type::Address => Value::Address(n as i32),
        })
    }

    /// A register's content as a cell. Every register fits an address.
    #[inline(always)]
    pub(super) fn link(&self, register: i64) -> Result<Value, Fault> {
        Ok(Value::Address(narrow(register.into(), signed(32), Overflow::Trap)? as i32))
    }

    /// The condition (N, N). With no type letter, addresses count as numbers.
    #[inline(always)]
    pub(super) fn numbers(&self, n: Option<Type>) -> Result<Numbers, Fault> {
        self.pair(self.stack(self.sp - 1).among(n, "a number", numeric(n))?, n)
    }

    /// The condition (T, T), and how the lower operand compares with the upper.
    #[inline(always)]
    pub(super) fn compare(&self, t: Option<Type>) -> Result<Ordering, Fault> {
        Ok(match self.pair(self.stack(self.sp - 1).among(t, "a value", &Type::ALL)?, t)? {
            Numbers::Whole(_, left, right) => left.cmp(&right),
            Numbers::Real(left, right) => left.partial_cmp(&right).expect("the reals in cells are finite"),
        })
    }

    /// The lower operand and the top, which must have its type. With no type letter, integers and addresses mix.
    #[inline(always)]
    pub(super) fn pair(&self, (tag, left): (Type, Value), t: Option<Type>) -> Result<Numbers, Fault> {
        let top = self.stack(self.sp);
        if let Value::Real(left) = left {
            return Ok(Numbers::Real(left, top.real()?));
        }
        let (other, right) = match t {
            None if MIXING.contains(&tag) => top.among(None, "an integer or an address", &MIXING)?,
            _ => (tag, top.typed(Some(tag))?),
        };
        Ok(Numbers::Whole(if other == Type::Address { other } else { tag }, wide(left), wide(right)))
    }

    #[cold]
    fn outside(&self, trap: Trap, address: i64) -> Fault {
        match trap {
            Trap::StackUnderflow => {
                trap.because("another operand on the stack", format_args!("SP at {}", self.before().sp))
            }
            _ => trap.because(format_args!("a cell from 0 to {}", self.choices.store_size - 1), address),
        }
    }
}

/// The types that mix where the type letter is left out.
pub(super) const MIXING: [Type; 2] = [Type::Integer, Type::Address];

/// The types that N stands for.
pub(super) fn numeric(n: Option<Type>) -> &'static [Type] {
    if n.is_some() { &[Type::Integer, Type::Real] } else { &[Type::Integer, Type::Real, Type::Address] }
}

/// The number behind a value whose tag the row has already found to be neither real nor missing.
pub(super) fn wide(value: Value) -> Wide {
    value.ordinal().expect("the row has checked the tag").into()
}
