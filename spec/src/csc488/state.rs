//! The CSC488 machine's registers and words.

use std::fmt;
use std::ops::RangeInclusive;

use super::{Csc488, Program};
use crate::state::{registers, within};
use crate::{Bank, BankId, State};

registers! {
    /// The program counter: the address of the next instruction.
    pc,
    /// The memory stack pointer: the first free word.
    msp,
    /// How many more instructions may run, or 0 for no limit.
    ilimit,
    /// 1 while the program asks to be traced, else 0.
    trace,
}

/// The one memory: the code from address 0, and above it the stack.
pub const MEMORY: BankId = BankId(0);

/// The display: the base of one frame for each lexical level.
pub const DISPLAY: BankId = BankId(1);

/// The memory limit pointer: the last address. MSP stays below it.
pub const MLP: i64 = 16383;

/// The number of display registers.
pub const LEVELS: i16 = 16;

/// What a display register holds until it is set.
pub const UNSET: Word = Word(-32767);

/// Sixteen bits: an integer, an address, a truth value, a character, a piece of code, or [`Word::UNDEFINED`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Word(pub i16);

impl Word {
    /// The one pattern that is no integer.
    pub const UNDEFINED: Word = Word(i16::MIN);

    /// The integers.
    pub const INTEGERS: RangeInclusive<i64> = -32767..=32767;

    /// The integer, unless the word is undefined.
    #[inline]
    pub fn integer(self) -> Option<i64> {
        (self != Word::UNDEFINED).then_some(self.0.into())
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.integer() {
            Some(n) => n.fmt(f),
            None => f.pad("undefined"),
        }
    }
}

pub(super) fn cold(program: &Program) -> State<Csc488> {
    let mut memory = Bank::new(0..MLP + 1, Word::UNDEFINED);
    (0..).zip(program.words()).for_each(|(address, &word)| memory.set(address, word));
    State {
        registers: Registers { pc: 0, msp: program.length(), ilimit: 0, trace: 0 },
        banks: vec![memory, Bank::new(0..LEVELS.into(), UNSET)],
    }
}

pub(super) fn validate(program: &Program, state: &State<Csc488>) -> Result<(), String> {
    let Registers { pc, msp, ilimit, trace } = state.registers;
    let b = program.length();
    within("pc", pc, 0..=MLP)?;
    within("msp", msp, b..=MLP - 1)?;
    within("ilimit", ilimit, 0..=i16::MAX.into())?;
    within("trace", trace, 0..=1)?;
    for (address, &word) in (0..).zip(program.words()) {
        if state.bank(MEMORY).get(address) != Some(word) {
            return Err(format!("word {address} holds code and cannot be changed; the stack starts at {b}"));
        }
    }
    let mut set = state.bank(DISPLAY).cells();
    set.try_for_each(|(level, base)| within(format_args!("display register {level}"), base.0.into(), b..=MLP))
}
