//! The vocabulary of the rules: popping, pushing, the conditions on a word, jumping.

use std::ops::RangeInclusive;

use super::{LEVELS, MEMORY, MLP, Next, Word};
use crate::arithmetic::{Wide, narrow};
use crate::{Fault, Overflow, Trap};

impl Word {
    /// An exact result as a word.
    #[inline]
    pub(super) fn fit(exact: impl Into<Wide>) -> Result<Word, Fault> {
        Ok(Word(narrow(exact.into(), Word::INTEGERS, Overflow::Trap)? as i16))
    }

    /// The integer in a word that must be defined.
    #[inline]
    pub(super) fn defined(self) -> Result<i64, Fault> {
        self.integer().ok_or_else(|| Trap::UndefinedValue.because("a defined operand", self))
    }

    /// An address from `lowest` to MLP.
    #[inline]
    pub(super) fn address(self, lowest: i64) -> Result<i64, Fault> {
        self.among(lowest..=MLP, "an address", Trap::BadAddress)
    }

    /// A number of words.
    #[inline]
    pub(super) fn count(self) -> Result<i64, Fault> {
        self.among(0..=i16::MAX.into(), "a count", Trap::BadOperand)
    }

    /// A truth value.
    #[inline]
    pub(super) fn boolean(self) -> Result<bool, Fault> {
        Ok(self.among(0..=1, "a truth value", Trap::BadOperand)? == 1)
    }

    /// A 7-bit character.
    pub(super) fn character(self) -> Result<u8, Fault> {
        Ok(self.among(0..=127, "a character", Trap::BadOperand)? as u8)
    }

    #[inline]
    fn among(self, range: RangeInclusive<i64>, noun: &str, trap: Trap) -> Result<i64, Fault> {
        let n = self.defined()?;
        if !range.contains(&n) {
            return Err(trap.because(format_args!("{noun} from {} to {}", range.start(), range.end()), n));
        }
        Ok(n)
    }
}

impl From<bool> for Word {
    fn from(truth: bool) -> Word {
        Word(truth.into())
    }
}

/// The number of a display register.
#[inline]
pub(super) fn level(l: i16) -> Result<i64, Fault> {
    if !(0..LEVELS).contains(&l) {
        return Err(Trap::BadOperand.because(format_args!("a level from 0 to {}", LEVELS - 1), l));
    }
    Ok(l.into())
}

impl Next<'_> {
    /// B: the first word after the code.
    #[inline]
    pub(super) fn b(&self) -> i64 {
        self.program.length()
    }

    /// `memory[address]`
    #[inline]
    pub(super) fn word(&self, address: i64) -> Word {
        self.read(MEMORY, address).expect("the row has checked the address")
    }

    /// `memory[address] := word`
    #[inline]
    pub(super) fn set_word(&mut self, address: i64, word: Word) {
        self.write(MEMORY, address, word).expect("the row has checked the address");
    }

    /// `MSP := MSP - count`. The words keep their values.
    #[inline]
    pub(super) fn discard(&mut self, count: i64) -> Result<(), Fault> {
        let held = self.msp - self.b();
        if held < count {
            return Err(Trap::StackUnderflow.because(format_args!("{count} or more words on the stack"), held));
        }
        self.msp -= count;
        Ok(())
    }

    /// Takes the row's operands off the stack, and gives them with the top on the right.
    #[inline]
    pub(super) fn pop<const N: usize>(&mut self) -> Result<[Word; N], Fault> {
        self.discard(N as i64)?;
        Ok(std::array::from_fn(|index| self.word(self.msp + index as i64)))
    }

    /// Takes two operands that must be defined.
    #[inline]
    pub(super) fn pop_integers(&mut self) -> Result<(i64, i64), Fault> {
        let [x, y] = self.pop()?;
        Ok((x.defined()?, y.defined()?))
    }

    /// `memory[MSP] := word; MSP := MSP + 1`, on the condition that MSP stays below MLP.
    #[inline]
    pub(super) fn push(&mut self, word: Word) -> Result<(), Fault> {
        if self.msp + 1 >= MLP {
            return Err(Trap::StoreOverflow.because(format_args!("MSP to stay below {MLP}"), "a full stack"));
        }
        self.set_word(self.msp, word);
        self.msp += 1;
        Ok(())
    }

    /// `PC := target`, on the condition that it lies in the code.
    #[inline]
    pub(super) fn jump(&mut self, target: Word) -> Result<(), Fault> {
        self.pc = target.among(0..=self.b() - 1, "a code address", Trap::BadJump)?;
        Ok(())
    }
}
