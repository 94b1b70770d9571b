//! The vocabulary of the rules: reading and writing a cell, moving SP, jumping.

use super::{Next, STACK, Term};
use crate::arithmetic::{Wide, narrow, signed};
use crate::{End, Fault, Trap};

impl Next<'_> {
    /// The exact value of a term.
    #[inline]
    pub(super) fn term(&self, term: Term) -> Wide {
        match term {
            Term::Constant(z) => z.into(),
            Term::Fp(o) => Wide::from(self.fp) + Wide::from(o),
            Term::R(o) => Wide::from(self.r) + Wide::from(o),
        }
    }

    /// An exact result as a cell holds it, narrowed by the overflow choice.
    #[inline]
    pub(super) fn word(&self, exact: Wide) -> Result<i64, Fault> {
        narrow(exact, signed(64), self.choices.overflow)
    }

    /// `<address>`, for an address that the program computed.
    #[inline]
    pub(super) fn cell(&self, address: impl Into<Wide>) -> Result<i64, Fault> {
        let address = address.into();
        i64::try_from(address).ok().and_then(|a| self.read(STACK, a)).ok_or_else(|| self.no_cell(address))
    }

    /// `<address>`, for an operand at or above SP.
    #[inline]
    pub(super) fn stack(&self, address: i64) -> Result<i64, Fault> {
        self.read(STACK, address).ok_or_else(|| {
            Trap::StackUnderflow.because("another operand on the stack", format_args!("SP at {}", self.before().sp))
        })
    }

    /// `<SP+1>` and `<SP>`: the left and the right operand of a binary operator.
    #[inline]
    pub(super) fn operands(&self) -> Result<(Wide, Wide), Fault> {
        Ok((self.stack(self.sp + 1)?.into(), self.stack(self.sp)?.into()))
    }

    /// `<address> ← value`
    #[inline]
    pub(super) fn store(&mut self, address: impl Into<Wide>, value: i64) -> Result<(), Fault> {
        let address = address.into();
        i64::try_from(address).ok().and_then(|a| self.write(STACK, a, value)).ok_or_else(|| self.no_cell(address))
    }

    /// `SP ← sp`, where that may take SP out of the stack.
    #[inline]
    pub(super) fn set_sp(&mut self, sp: i64) -> Result<(), Fault> {
        let size = self.choices.store_size;
        if sp < -size {
            return Err(Trap::StoreOverflow.because(format_args!("SP to stay at {} or above", -size), sp));
        }
        if sp > size {
            return Err(Trap::StackUnderflow.because(format_args!("SP to stay at {size} or below"), sp));
        }
        self.sp = sp;
        Ok(())
    }

    /// `IC ← target`. Address 0 stops the machine, which then prints its in/out values.
    #[inline]
    pub(super) fn jump(&mut self, target: i64) -> Result<(), Fault> {
        let last = self.program.code.len() as i64;
        if !(0..=last).contains(&target) {
            return Err(Trap::BadJump.because(format_args!("a code address from 0 to {last}"), target));
        }
        self.ic = target;
        if target == 0 { self.stop() } else { Ok(()) }
    }

    #[cold]
    fn stop(&mut self) -> Result<(), Fault> {
        for j in 1..=self.io {
            self.print(format!("{}\n", self.cell(-j)?));
        }
        self.set_end(Some(End::Halted));
        Ok(())
    }

    #[cold]
    fn no_cell(&self, address: Wide) -> Fault {
        let size = self.choices.store_size;
        Trap::BadAddress.because(format_args!("a cell from {} to {}", -size, size - 1), address)
    }
}
