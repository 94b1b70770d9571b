//! The Aarhus machine's registers and banks, and the fields of its words.

use super::{Aarhus, Level, Program, Segment};
use crate::arithmetic::signed;
use crate::state::{registers, within};
use crate::{Bank, BankId, Choices, State};

registers! {
    /// The instruction counter: the address of the next instruction, within the active procedure's segment.
    ic,
    /// The address of the active procedure's descriptor.
    acp,
    /// The address of the active mark, which the paper calls αMARK.
    mark,
    /// The next free entry of the display.
    disp,
    /// The next free word of RUST.
    rusp,
    /// The next free cell of ADST.
    adsp,
    /// The next free word of EVST.
    evsp,
}

/// The runtime stack: descriptors, constants and data segments.
pub const RUST: BankId = BankId(0);
/// The address stack, for addresses and integers of 16 bits.
pub const ADST: BankId = BankId(1);
/// The evaluation stack, for reals, sets and packed words.
pub const EVST: BankId = BankId(2);
/// The data segments that the active procedure can see, by level.
pub const DISPLAY: BankId = BankId(3);
/// The PRESENT field of each descriptor, at the descriptor's address.
pub const PRESENT: BankId = BankId(4);

/// The most words of RUST that an address on ADST can tell apart.
pub(super) const RUST_WORDS: i64 = 1 << 15;

/// What a cell holds: 64 bits with no tag. On ADST, the upper 48 repeat the sign of the lower 16.
pub type Word = i64;

fn fields(word: Word) -> [i64; 4] {
    [0, 16, 32, 48].map(|bit| (word >> bit) & 0xFFFF)
}

fn packed(fields: [i64; 4]) -> Word {
    fields.into_iter().rfold(0, |word, field| (word << 16) | (field & 0xFFFF))
}

/// The word at ON 0 of a data segment. Each field has 16 bits and no sign; the first is the least significant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    /// DYN: the caller's data segment.
    pub dynamic: i64,
    /// STAT: the data segment of the surrounding procedure.
    pub stat: i64,
    /// RETURN: where the caller goes on, in its code segment.
    pub resume: i64,
    /// PDADDR: the caller's descriptor.
    pub pdaddr: i64,
}

impl From<Word> for Mark {
    #[inline]
    fn from(word: Word) -> Mark {
        let [dynamic, stat, resume, pdaddr] = fields(word);
        Mark { dynamic, stat, resume, pdaddr }
    }
}

impl From<Mark> for Word {
    #[inline]
    fn from(mark: Mark) -> Word {
        packed([mark.dynamic, mark.stat, mark.resume, mark.pdaddr])
    }
}

/// The word that stands for a procedure passed as a parameter. Its fields lie where a mark has its first two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProcedureWord {
    /// PADR: the procedure's descriptor.
    pub padr: i64,
    /// STATIC: the data segment of the surrounding procedure.
    pub stat: i64,
}

impl From<Word> for ProcedureWord {
    #[inline]
    fn from(word: Word) -> ProcedureWord {
        let [padr, stat, ..] = fields(word);
        ProcedureWord { padr, stat }
    }
}

impl From<ProcedureWord> for Word {
    #[inline]
    fn from(word: ProcedureWord) -> Word {
        packed([word.padr, word.stat, 0, 0])
    }
}

/// Data segments 0 and 1 are in RUST. Where they do not fit, RUSP stands at its end, and the first `MARK` traps.
pub(super) fn cold(program: &Program, choices: &Choices) -> State<Aarhus> {
    let size = choices.store_size.min(RUST_WORDS);
    let mut rust = Bank::new(0..size, 0);
    for (address, &constant) in (program.constant_segment() + 1..size).zip(program.constants()) {
        rust.set(address, constant);
    }
    let mut display = Bank::new(0..Level::MAX.get() + 1, 0);
    display.set(Level::CONSTANTS.get(), program.constant_segment());
    let stack = Bank::new(0..choices.stack_depth, 0);
    State {
        registers: Registers { disp: 2, rusp: program.first_mark().min(size), ..Registers::default() },
        banks: vec![rust, stack.clone(), stack, display, Bank::new(0..program.constant_segment(), 0)],
    }
}

pub(super) fn validate(program: &Program, state: &State<Aarhus>) -> Result<(), String> {
    let Registers { ic, acp, mark, disp, rusp, adsp, evsp } = state.registers;
    let size = |bank| state.bank(bank).addresses().end;
    let cells = |bank, name: &str, range: std::ops::RangeInclusive<i64>| {
        state.bank(bank).cells().try_for_each(|(at, cell)| within(format_args!("{name}[{at}]"), cell, range.clone()))
    };
    within("ic", ic, 0..=Segment::MAX_BYTES)?;
    program.procedure(acp).ok_or_else(|| format!("acp must be the address of a descriptor, not {acp}"))?;
    within("mark", mark, 0..=size(RUST) - 1)?;
    within("disp", disp, 3..=size(DISPLAY))?;
    within("rusp", rusp, 0..=size(RUST))?;
    within("adsp", adsp, 0..=size(ADST))?;
    within("evsp", evsp, 0..=size(EVST))?;
    cells(ADST, "adst", signed(16))?;
    cells(DISPLAY, "display", 0..=size(RUST) - 1)?;
    cells(PRESENT, "present", 0..=1)?;
    match state.bank(PRESENT).cells().find(|&(n, _)| program.procedure(n).is_none()) {
        Some((n, _)) => Err(format!("present[{n}] belongs to no descriptor")),
        None => Ok(()),
    }
}
