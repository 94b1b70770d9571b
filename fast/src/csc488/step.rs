//! The single-step handlers. Each makes its checks before its first write; the caller restores the registers.

use stackspec_spec::csc488::{LEVELS, MLP, UNSET};
use stackspec_spec::{Console, End, Trap};

use super::opcode::Opcode;
use super::{Processor, UNDEFINED};
use crate::scanner::{Scanner, is_space, print_integer, scanning};
use crate::vm::{Done, Stepped};

fn defined(word: i64) -> Result<i64, Trap> {
    if word == UNDEFINED { Err(Trap::UndefinedValue) } else { Ok(word) }
}

/// A defined word from `least` to `greatest`.
fn between(least: i64, word: i64, greatest: i64, trap: Trap) -> Result<i64, Trap> {
    if defined(word)? < least || word > greatest { Err(trap) } else { Ok(word) }
}

fn count(word: i64) -> Result<i64, Trap> {
    between(0, word, i64::MAX, Trap::BadOperand)
}

fn truth(word: i64) -> Result<i64, Trap> {
    between(0, word, 1, Trap::BadOperand)
}

fn fit(n: i64) -> Result<i64, Trap> {
    if n.unsigned_abs() > i16::MAX as u64 { Err(Trap::Overflow) } else { Ok(n) }
}

pub(super) fn level(l: i64) -> Result<usize, Trap> {
    if (0..LEVELS.into()).contains(&l) { Ok(l as usize) } else { Err(Trap::BadOperand) }
}

impl Processor<'_> {
    #[inline]
    pub(super) fn execute(&mut self, console: &mut dyn Console) -> Stepped {
        use Opcode::*;
        let word = self.code_at(self.registers.pc).ok_or(Trap::BadJump)?;
        let opcode = Opcode::of(word).ok_or(Trap::BadInstruction)?;
        self.registers.pc += 1;
        let (b, msp, allowed) = (self.b(), self.registers.msp, self.registers.ilimit);
        self.registers.ilimit = (allowed - 1).max(0);
        match opcode {
            Halt => return Ok(Some(End::Halted)),
            Addr => {
                let (l, n) = (self.immediate()?, self.immediate()?);
                let base = self.display[level(l)?];
                if base == UNSET.0.into() {
                    return Err(Trap::UndefinedValue);
                }
                self.replace(0, fit(base + n)?)
            }
            Load => self.replace(1, defined(self.get(between(0, self.operand(0)?, MLP, Trap::BadAddress)?))?),
            Store => {
                self.set(between(b, self.operand(1)?, MLP, Trap::BadAddress)?, self.operand(0)?);
                self.discard(2)
            }
            Push => self.immediate().and_then(|v| self.replace(0, v)),
            Pushmt => self.replace(0, msp),
            Setd => {
                let (l, base) = (level(self.immediate()?)?, self.operand(0)?);
                self.display[l] = if base == UNSET.0.into() { base } else { between(b, base, MLP, Trap::BadAddress)? };
                self.discard(1)
            }
            Pop => self.discard(1),
            Popn => self.discard(count(self.operand(0)?)? + 1),
            Dup => self.replace(0, self.operand(0)?),
            Dupn => self.fill(self.operand(1)?, count(self.operand(0)?)?),
            Br => self.jump(self.operand(0)?, 1),
            Bf if defined(self.operand(1)?)? == 0 => self.jump(self.operand(0)?, 2),
            Bf => self.discard(2),
            Neg => self.replace(1, -defined(self.operand(0)?)?),
            Add => self.binary(|x, y| fit(x + y)),
            Sub => self.binary(|x, y| fit(x - y)),
            Mul => self.binary(|x, y| fit(x * y)),
            Div => self.binary(|x, y| x.checked_div(y).ok_or(Trap::DivideByZero)),
            Eq => self.binary(|x, y| Ok((x == y).into())),
            Lt => self.binary(|x, y| Ok((x < y).into())),
            Or => self.replace(2, truth(self.operand(1)?)? | truth(self.operand(0)?)?),
            Swap => {
                let (lower, upper) = (self.operand(1)?, self.operand(0)?);
                self.set(msp - 2, upper);
                self.replace(1, lower)
            }
            Readc => {
                scanning(console, |scanner| self.replace(0, between(0, scanner.byte()?.into(), 127, Trap::BadInput)?))
            }
            Printc => {
                console.write(&[between(0, self.operand(0)?, 127, Trap::BadOperand)? as u8]);
                self.discard(1)
            }
            Readi => scanning(console, |scanner| self.replace(0, scan_integer(scanner)?)),
            Printi => {
                print_integer(console, defined(self.operand(0)?)?);
                self.discard(1)
            }
            Tron | Troff => {
                self.registers.trace = matches!(opcode, Tron).into();
                Ok(())
            }
            Ilimit => {
                self.registers.ilimit = self.immediate()?.max(0);
                return Ok(None);
            }
        }?;
        Ok((allowed == 1).then_some(End::StepLimit))
    }

    fn get(&self, address: i64) -> i64 {
        self.memory.get(address).expect("the handler has checked the address") + UNDEFINED
    }

    fn set(&mut self, address: i64, word: i64) {
        self.memory.set(address, word - UNDEFINED);
    }

    /// The instruction's next operand in the code.
    fn immediate(&mut self) -> Result<i64, Trap> {
        let word = self.code_at(self.registers.pc).ok_or(Trap::BadInstruction)?;
        self.registers.pc += 1;
        Ok(word)
    }

    /// The word `depth` places below the top. Asking for the deepest operand first finds an underflow first.
    fn operand(&self, depth: i64) -> Result<i64, Trap> {
        let address = self.registers.msp - 1 - depth;
        if address < self.b() { Err(Trap::StackUnderflow) } else { Ok(self.get(address)) }
    }

    fn set_msp(&mut self, msp: i64) -> Done {
        self.registers.msp = msp;
        match msp {
            MLP.. => Err(Trap::StoreOverflow),
            _ if msp < self.b() => Err(Trap::StackUnderflow),
            _ => Ok(()),
        }
    }

    fn discard(&mut self, words: i64) -> Done {
        self.set_msp(self.registers.msp - words)
    }

    /// Puts `result` in the place of this many operands.
    fn replace(&mut self, operands: i64, result: i64) -> Done {
        self.discard(operands - 1)?;
        self.set(self.registers.msp - 1, result);
        Ok(())
    }

    fn binary(&mut self, operator: impl FnOnce(i64, i64) -> Result<i64, Trap>) -> Done {
        self.replace(2, operator(defined(self.operand(1)?)?, defined(self.operand(0)?)?)?)
    }

    fn fill(&mut self, word: i64, copies: i64) -> Done {
        let start = self.registers.msp - 2;
        self.set_msp(start + copies)?;
        (start..start + copies).for_each(|address| self.set(address, word));
        Ok(())
    }

    fn jump(&mut self, target: i64, operands: i64) -> Done {
        self.registers.pc = between(0, target, self.b() - 1, Trap::BadJump)?;
        self.discard(operands)
    }
}

/// A number between white space, and the rest of its line as far as that is blank.
fn scan_integer(scanner: &mut Scanner) -> Result<i64, Trap> {
    scanner.skip_space()?;
    let number = scanner.integer();
    if !scanner.peek(0).is_none_or(is_space) {
        return Err(Trap::BadInput);
    }
    let number = fit(number?)?;
    while scanner.take_if(|byte| matches!(byte, b' ' | b'\t' | b'\r')).is_some() {}
    scanner.take_if(|byte| byte == b'\n');
    Ok(number)
}
