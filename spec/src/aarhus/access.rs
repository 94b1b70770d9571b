//! The vocabulary of the rules: the three stacks, the display, the descriptors, jumping.

use super::{ADST, DISPLAY, EVST, Level, Mark, Next, PRESENT, Procedure, RUST, Registers, Word};
use crate::arithmetic::{Wide, finite, narrow, signed};
use crate::{BankId, Fault, Trap};

/// One of the three stacks. Like the methods that take it, it is no stable API.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stack {
    /// RUST, with RUSP.
    Rust,
    /// ADST, with ADSP.
    Adst,
    /// EVST, with EVSP.
    Evst,
}

impl Stack {
    #[inline]
    fn parts(self, registers: &mut Registers) -> (&'static str, BankId, &mut i64) {
        match self {
            Stack::Rust => ("RUST", RUST, &mut registers.rusp),
            Stack::Adst => ("ADST", ADST, &mut registers.adsp),
            Stack::Evst => ("EVST", EVST, &mut registers.evsp),
        }
    }
}

// What is public here serves the literal readings of the errata in `stackspec-conformance`. It is no stable API.
#[doc(hidden)]
impl<'a> Next<'a> {
    /// Takes the top element off a stack. Its cell keeps the value.
    #[inline]
    pub fn pop(&mut self, stack: Stack) -> Result<Word, Fault> {
        let (name, bank, pointer) = stack.parts(self);
        *pointer -= 1;
        let top = *pointer;
        self.read(bank, top).ok_or_else(|| Trap::StackUnderflow.because(format_args!("an operand on {name}"), "none"))
    }

    /// Takes two elements off a stack, and gives the lower one first.
    #[inline]
    pub fn pop_two(&mut self, stack: Stack) -> Result<(Word, Word), Fault> {
        let top = self.pop(stack)?;
        Ok((self.pop(stack)?, top))
    }

    /// Puts an element on a stack. ADST keeps its low 16 bits.
    #[inline]
    pub fn push(&mut self, stack: Stack, word: impl Into<Word>) -> Result<(), Fault> {
        let word = if stack == Stack::Adst { (word.into() as i16).into() } else { word.into() };
        let (name, bank, pointer) = stack.parts(self);
        let free = *pointer;
        *pointer += 1;
        self.write(bank, free, word).ok_or_else(|| {
            Trap::StoreOverflow.because(format_args!("room on {name}"), format_args!("all {free} cells in use"))
        })
    }

    /// Puts an exact result on ADST, narrowed by the overflow choice.
    #[inline]
    pub(super) fn push_integer(&mut self, exact: impl Into<Wide>) -> Result<(), Fault> {
        self.push(Stack::Adst, narrow(exact.into(), signed(16), self.choices.overflow)?)
    }

    /// Takes the top word off EVST, as a real.
    #[inline]
    pub(super) fn pop_real(&mut self) -> Result<f64, Fault> {
        Ok(f64::from_bits(self.pop(Stack::Evst)?.cast_unsigned()))
    }

    /// Takes two words off EVST as reals, and gives the lower one first.
    #[inline]
    pub(super) fn pop_two_reals(&mut self) -> Result<(f64, f64), Fault> {
        let top = self.pop_real()?;
        Ok((self.pop_real()?, top))
    }

    /// Puts a real result on EVST. It must be finite.
    #[inline]
    pub(super) fn push_real(&mut self, real: f64) -> Result<(), Fault> {
        self.push(Stack::Evst, finite(real)?.to_bits().cast_signed())
    }

    /// `RUST[address]`
    #[inline]
    pub fn rust(&self, address: i64) -> Result<Word, Fault> {
        self.read(RUST, address).ok_or_else(|| self.outside(Trap::BadAddress, address))
    }

    /// `RUST[address]`, as a mark.
    #[inline]
    pub fn mark_at(&self, address: i64) -> Result<Mark, Fault> {
        self.rust(address).map(Mark::from)
    }

    /// `RUST[q].DYN`, which must lie below `q`. That keeps a search of the dynamic chain from going round for ever.
    pub fn caller(&self, q: i64) -> Result<i64, Fault> {
        let caller = self.mark_at(q)?.dynamic;
        if caller >= q {
            return Err(Trap::BadAddress.because(format_args!("a caller's mark below {q}"), caller));
        }
        Ok(caller)
    }

    /// `RUST[address] := word`
    #[inline]
    pub fn store(&mut self, address: i64, word: impl Into<Word>) -> Result<(), Fault> {
        self.write(RUST, address, word.into()).ok_or_else(|| self.outside(Trap::BadAddress, address))
    }

    /// `DISPLAY[level]`
    ///
    /// # Panics
    /// If the display has no such entry.
    #[inline]
    pub fn display(&self, level: i64) -> i64 {
        self.read(DISPLAY, level).expect("a level names an entry of the display")
    }

    /// `DISPLAY[level] := segment`
    ///
    /// # Panics
    /// If the display has no such entry.
    #[inline]
    pub fn set_display(&mut self, level: i64, segment: i64) {
        self.write(DISPLAY, level, segment).expect("a level names an entry of the display");
    }

    /// `DISPLAY[BN] + ON`
    #[inline]
    pub fn couple(&self, bn: Level, on: i64) -> i64 {
        self.display(bn.get()) + on
    }

    /// `P := αMARK; Q := DISP - 1; repeat DISPLAY[Q] := P; Q := Q - 1; P := RUST[P].STAT until Q = 1`
    pub fn rebuild_display(&mut self) -> Result<(), Fault> {
        let mut p = self.mark;
        for q in (2..self.disp).rev() {
            self.set_display(q, p);
            p = self.mark_at(p)?.stat;
        }
        Ok(())
    }

    /// Procedure `n`. If no descriptor starts at that address, the trap is `otherwise`.
    #[inline]
    pub fn procedure(&self, n: i64, otherwise: Trap) -> Result<&'a Procedure, Fault> {
        self.program.procedure(n).ok_or_else(|| otherwise.because("the address of a procedure's descriptor", n))
    }

    /// `if ¬ PRESENT(N) then FETCH(N); ACP := N`. Gives the procedure.
    #[inline]
    pub fn activate(&mut self, n: i64) -> Result<&'a Procedure, Fault> {
        let procedure = self.procedure(n, Trap::BadJump)?;
        if self.read(PRESENT, n) == Some(0) {
            self.write(PRESENT, n, 1).expect("the cell was just read");
        }
        self.acp = n;
        Ok(procedure)
    }

    /// `RUSP := αMARK + 1 + DATALENGTH; INITBLOCK`
    #[inline]
    pub fn allocate(&mut self, procedure: &Procedure) -> Result<(), Fault> {
        self.rusp = self.mark + 1 + i64::from(procedure.data);
        if self.rusp > self.addresses(RUST).end {
            return Err(self.outside(Trap::StoreOverflow, self.rusp - 1));
        }
        let start = self.mark + i64::from(procedure.values.start);
        (start..).zip(&procedure.values.words).try_for_each(|(address, &word)| self.store(address, word))
    }

    /// `IC := address`, which must be the start of an instruction of the active procedure.
    #[inline]
    pub fn jump(&mut self, address: i64) -> Result<(), Fault> {
        let procedure = self.procedure(self.acp, Trap::BadJump)?;
        if procedure.code.at(address).is_none() {
            return Err(
                Trap::BadJump.because(format_args!("the start of an instruction in {}", procedure.name), address)
            );
        }
        self.ic = address;
        Ok(())
    }

    /// `IC := IC + k`, with IC at the jump's own opcode.
    #[inline]
    pub(super) fn jump_by(&mut self, k: i64) -> Result<(), Fault> {
        self.jump(self.before().ic + k)
    }

    #[cold]
    fn outside(&self, trap: Trap, address: i64) -> Fault {
        trap.because(format_args!("a word of RUST, from 0 to {}", self.addresses(RUST).end - 1), address)
    }
}
