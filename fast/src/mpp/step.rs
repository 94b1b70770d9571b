//! The single-step handlers. Each makes all its checks before it changes anything.

use stackspec_spec::mpp::{Instruction, Operand, Registers, Term};
use stackspec_spec::{Console, End, Trap};

use super::Processor;
use crate::arithmetic::Integers;
use crate::scanner::print_integer;
use crate::vm::{Done, Stepped};

impl Processor<'_> {
    #[inline]
    pub(super) fn execute(&mut self, console: &mut dyn Console) -> Stepped {
        use Instruction::*;
        let Registers { ic, sp, fp, .. } = self.registers;
        let mut next = ic + 1;
        match *self.code.get((ic - 1) as usize).ok_or(Trap::BadJump)? {
            Push(operand) => self.push(|m| m.operand(operand))?,
            Lit(z) => self.push(|_| Ok(z))?,
            Pop(term) => {
                let (value, address) = (self.peek(0)?, self.address(term)?);
                self.stack.set(address, value);
                self.registers.sp += 1;
            }
            PopFp => self.registers = Registers { fp: self.peek(0)?, sp: sp + 1, ..self.registers },
            SubSp(n) => self.move_sp(sp - i64::from(n))?,
            LoadFpSp => self.registers.fp = sp,
            LoadSpFp => self.move_sp(fp)?,
            LoadR(operand) => self.registers.r = self.operand(operand)?,
            Add => self.binary(Integers::add)?,
            Sub => self.binary(Integers::subtract)?,
            Mult => self.binary(Integers::multiply)?,
            Div => self.binary(Integers::divide)?,
            Less => self.binary(|_, x, y| Ok(i64::from(x < y)))?,
            Eq => self.binary(|_, x, y| Ok(i64::from(x == y)))?,
            And => self.binary(|_, x, y| Ok(i64::from(x != 0) & i64::from(y != 0)))?,
            Or => self.binary(|_, x, y| Ok(i64::from(x | y != 0)))?,
            Not => self.stack.set(sp, i64::from(self.peek(0)? == 0)),
            Jmp(a) => next = self.target(a.into())?,
            Stop => next = 0,
            JpFalse(a) => {
                if self.peek(0)? == 0 {
                    next = self.target(a.into())?;
                }
                self.registers.sp += 1;
            }
            Call(a) => {
                self.push(|m| m.target(a.into()).and(Ok(ic + 1)))?;
                next = a.into();
            }
            Ret(k) => {
                next = self.target(self.peek(0)?)?;
                self.move_sp(sp + 1 + i64::from(k))?;
            }
            // The spec's list of instructions may grow.
            _ => return Err(Trap::BadInstruction),
        }
        self.registers.ic = next;
        Ok((next == 0).then(|| self.halt(console)))
    }

    /// The cell that lies `depth` cells under the top of the stack.
    #[inline]
    fn peek(&self, depth: i64) -> Result<i64, Trap> {
        self.stack.get(self.registers.sp + depth).ok_or(Trap::StackUnderflow)
    }

    /// A full stack traps before `value` can.
    #[inline]
    fn push(&mut self, value: impl FnOnce(&Self) -> Result<i64, Trap>) -> Done {
        if self.registers.sp == -self.size {
            return Err(Trap::StoreOverflow);
        }
        self.stack.set(self.registers.sp - 1, value(self)?);
        self.registers.sp -= 1;
        Ok(())
    }

    #[inline]
    fn binary(&mut self, operator: impl FnOnce(Integers, i64, i64) -> Result<i64, Trap>) -> Done {
        let result = operator(self.integers, self.peek(1)?, self.peek(0)?)?;
        self.registers.sp += 1;
        self.stack.set(self.registers.sp, result);
        Ok(())
    }

    #[inline]
    fn move_sp(&mut self, sp: i64) -> Done {
        if sp.unsigned_abs() > self.size.unsigned_abs() {
            return Err(if sp < 0 { Trap::StoreOverflow } else { Trap::StackUnderflow });
        }
        self.registers.sp = sp;
        Ok(())
    }

    /// The two numbers whose sum a term is.
    #[inline]
    fn summands(&self, term: Term) -> (i64, i64) {
        match term {
            Term::Constant(z) => (z, 0),
            Term::Fp(offset) => (self.registers.fp, offset.into()),
            Term::R(offset) => (self.registers.r, offset.into()),
        }
    }

    /// The address of the cell that a term names.
    #[inline]
    fn address(&self, term: Term) -> Result<i64, Trap> {
        let (base, offset) = self.summands(term);
        base.checked_add(offset).filter(|&address| self.stack.has(address)).ok_or(Trap::BadAddress)
    }

    #[inline]
    fn operand(&self, operand: Operand) -> Result<i64, Trap> {
        match operand {
            Operand::Cell(term) => self.stack.get(self.address(term)?).ok_or(Trap::BadAddress),
            Operand::Value(term) => {
                let (base, offset) = self.summands(term);
                self.integers.add(base, offset)
            }
        }
    }

    /// An address that control may go to: 0, or an instruction's.
    #[inline]
    fn target(&self, address: i64) -> Result<i64, Trap> {
        if address as u64 <= self.code.len() as u64 { Ok(address) } else { Err(Trap::BadJump) }
    }

    #[cold]
    fn halt(&self, console: &mut dyn Console) -> End {
        for value in (-self.registers.io..0).rev().filter_map(|address| self.stack.get(address)) {
            print_integer(console, value);
            console.write(b"\n");
        }
        End::Halted
    }
}
