//! The rules: one function for each row of the tables, in the tables' order.
//!
//! In a condition, N is `i` or `r`, T is any type, and the top of the stack stands on the right.

mod arrays;
mod control;
mod copies;
mod expressions;
mod extensions;
mod procedures;
mod storage;

pub use self::{arrays::*, control::*, copies::*, expressions::*, extensions::*, procedures::*, storage::*};
use super::{Instruction, Next, Outcome, Value};
use crate::{Fault, Trap};

/// Fetches the next instruction. PC advances before the instruction runs, so a call saves the address after its own.
///
/// `instruction := CODE[PC]; PC := PC + 1`
///
/// - Id: `pmachine/step`
/// - Source: implied by Wilhelm and Maurer, *Compiler Design*, table 2.12, p. 47
/// - Standing: convention
/// - Traps: bad-jump
#[inline]
pub fn fetch(m: &mut Next) -> Result<Instruction, Fault> {
    let instruction = usize::try_from(m.pc).ok().and_then(|pc| m.program.get(pc));
    let instruction = instruction.ok_or_else(|| Trap::BadJump.because("an instruction", "the end of the code"))?;
    m.pc += 1;
    Ok(*instruction)
}

#[inline]
pub(super) fn execute(m: Next, instruction: Instruction) -> Outcome {
    use Instruction::*;
    match instruction {
        Add(n) => add(m, n),
        Sub(n) => sub(m, n),
        Mul(n) => mul(m, n),
        Div(n) => div(m, n),
        Neg(n) => neg(m, n),
        And => and(m),
        Or => or(m),
        Not => not(m),
        Equ(t) => equ(m, t),
        Geq(t) => geq(m, t),
        Leq(t) => leq(m, t),
        Les(t) => les(m, t),
        Grt(t) => grt(m, t),
        Neq(t) => neq(m, t),
        Ldo(t, q) => ldo(m, t, q.into()),
        Ldc(q) => ldc(m, q),
        LdcLabel(q) => ldc(m, Value::Address(q)),
        Ind(t) => ind(m, t),
        Sro(t, q) => sro(m, t, q.into()),
        Sto(t) => sto(m, t),
        Ujp(q) => ujp(m, q.into()),
        Fjp(q) => fjp(m, q.into()),
        Ixj(q) => ixj(m, q.into()),
        Ixa(q) => ixa(m, q.into()),
        Inc(t, q) => inc(m, t, q),
        Dec(t, q) => dec(m, t, q),
        Chk(p, q) => chk(m, p, q),
        Dpl(t) => dpl(m, t),
        Ldd(q) => ldd(m, q.into()),
        Sli(t) => sli(m, t),
        New => new(m),
        Lod(t, p, q) => lod(m, t, p.into(), q.into()),
        Lda(p, q) => lda(m, p.into(), q.into()),
        Str(t, p, q) => str(m, t, p.into(), q.into()),
        Mst(p) => mst(m, p.into()),
        Cup(p, q) => cup(m, p.into(), q.into()),
        Ssp(p) => ssp(m, p.into()),
        Sep(p) => sep(m, p.into()),
        Retf => retf(m),
        Retp => retp(m),
        Movs(q) => movs(m, q.into()),
        Movd(q) => movd(m, q.into()),
        Smp(p) => smp(m, p.into()),
        Mstf(p, q) => mstf(m, p.into(), q.into()),
        Cupi(p, q) => cupi(m, p.into(), q.into()),
        Stp => stp(m),
        Ent(p, q) => ent(m, p.into(), q.into()),
        Conv(from, to) => conv(m, from, to),
        In(t) => input(m, t),
        Out(t) => out(m, t),
        OutFixed => out_fixed(m),
        Pop => pop(m),
        Mod(t) => modulo(m, t),
        Get(q) => get(m, q),
    }
}
