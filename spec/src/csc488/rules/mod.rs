//! The rules: one function for each instruction.
//!
//! A row shows the top of the stack before and after the arrow, with the top on the right. B is the length of the code,
//! and MLP is the last address.

mod console;
mod control;
mod expressions;
mod storage;

pub use self::{console::*, control::*, expressions::*, storage::*};
use super::{Instruction, Next, Outcome};
use crate::{End, Fault, Trap};

/// Decodes the words at PC and advances past them. It counts the instruction against the limit, and the one that
/// uses the limit up is the last to run.
///
/// `instruction := memory[PC …]; PC := PC + length(instruction)`
/// `if ILIMIT > 0 then ILIMIT := ILIMIT - 1 fi`
///
/// - Id: `csc488/step`
/// - Condition: PC < B, and the words from PC to B - 1 begin with a whole instruction
/// - Source: implied by University of Toronto, the CSC488 machine (2016)
/// - Standing: convention
/// - Traps: bad-jump, bad-instruction
#[inline]
pub fn fetch(m: &mut Next) -> Result<Instruction, Fault> {
    if m.pc >= m.b() {
        return Err(Trap::BadJump.because("an instruction", "the end of the code"));
    }
    let instruction = m.program.at(m.pc);
    let instruction = instruction
        .ok_or_else(|| Trap::BadInstruction.because("an opcode from 0 to 28 with all its operands", m.word(m.pc)))?;
    m.pc += instruction.length();
    if m.ilimit == 1 {
        m.set_end(Some(End::StepLimit));
    }
    if m.ilimit > 0 {
        m.ilimit -= 1;
    }
    Ok(instruction)
}

#[inline]
pub(super) fn execute(m: Next, instruction: Instruction) -> Outcome {
    use Instruction::*;
    match instruction {
        Halt => halt(m),
        Addr(l, n) => addr(m, l, n.into()),
        Load => load(m),
        Store => store(m),
        Push(v) => push(m, v),
        Pushmt => pushmt(m),
        Setd(l) => setd(m, l),
        Pop => pop(m),
        Popn => popn(m),
        Dup => dup(m),
        Dupn => dupn(m),
        Br => br(m),
        Bf => bf(m),
        Neg => neg(m),
        Add => add(m),
        Sub => sub(m),
        Mul => mul(m),
        Div => div(m),
        Eq => eq(m),
        Lt => lt(m),
        Or => or(m),
        Swap => swap(m),
        Readc => readc(m),
        Printc => printc(m),
        Readi => readi(m),
        Printi => printi(m),
        Tron => tron(m),
        Troff => troff(m),
        Ilimit(v) => ilimit(m, v.into()),
    }
}
