//! The rules: one function for each row of Appendix A.
//!
//! A row that reads the top of a stack and moves its pointer is written with `pop` and `push`, which change the same
//! cells. IC is kept relative to the active code segment, so the descriptors' ENTRY is left out of the rows.

mod comparisons;
mod control;
mod extensions;
mod integers;
mod procedures;
mod reals;
mod sets;
mod stacks;
mod storage;

pub use self::{
    comparisons::*, control::*, extensions::*, integers::*, procedures::*, reals::*, sets::*, stacks::*, storage::*,
};
use super::{Instruction, Next, Outcome, Word};
use crate::{Fault, Trap};

const FALSE: Word = 0;
const TRUE: Word = 1;

/// Fetches the next instruction of the active procedure, and advances IC past its arguments.
///
/// `instruction := CM[ENTRY(ACP) + IC]; IC := IC + its length`
///
/// - Id: `aarhus/step`
/// - Source: implied by Kristensen, Madsen and Jensen, DAIMI PB-28, sections 3.5 and 4.3
/// - Standing: convention
/// - Traps: bad-jump
#[inline]
pub fn fetch(m: &mut Next) -> Result<Instruction, Fault> {
    let procedure = m.procedure(m.acp, Trap::BadJump)?;
    let placed = procedure.code.at(m.ic).ok_or_else(|| {
        Trap::BadJump.because("an instruction", format_args!("none at address {} of {}", m.ic, procedure.name))
    })?;
    m.ic = placed.next;
    Ok(placed.instruction)
}

#[inline]
pub(super) fn execute(m: Next, instruction: Instruction) -> Outcome {
    use Instruction::*;
    match instruction {
        Sadi(bn, on) => sadi(m, bn, on.into()),
        Ladi(bn, on) => ladi(m, bn, on.into()),
        Lad => lad(m),
        Sad => sad(m),
        Sevi(bn, on) => sevi(m, bn, on.into()),
        Levi(bn, on) => levi(m, bn, on.into()),
        Sev => sev(m),
        Lev => lev(m),
        La => la(m),
        Sa => sa(m),
        Ladr(bn, on) => ladr(m, bn, on.into()),
        Sadv(n) => sadv(m, n.into()),
        Mvadru => mvadru(m),
        Mvevru => mvevru(m),
        Jmp => jmp(m),
        Jmpu(k) => jmpu(m, k.into()),
        Jmpf(k) => jmpf(m, k.into()),
        Jmpt(k) => jmpt(m, k.into()),
        Jmpfn(k) => jmpfn(m, k.into()),
        Jmptn(k) => jmptn(m, k.into()),
        Plus => plus(m),
        Minus => minus(m),
        Mult => mult(m),
        Div => div(m),
        Rem => rem(m),
        Neg => neg(m),
        Abs => abs(m),
        Plusc(c) => plusc(m, c.into()),
        Minusc(c) => minusc(m, c.into()),
        Divc(c) => divc(m, c.into()),
        Remc(c) => remc(m, c.into()),
        Non => non(m),
        Odd => odd(m),
        Float => float(m),
        Floatc(c) => floatc(m, c.into()),
        Fix => fix(m),
        Plusev => plusev(m),
        Minusev => minusev(m),
        Multev => multev(m),
        Divev => divev(m),
        Negev => negev(m),
        Absev => absev(m),
        Lt => lt(m),
        Gt => gt(m),
        Le => le(m),
        Ge => ge(m),
        Eq => eq(m),
        Ne => ne(m),
        Ltc(c) => ltc(m, c.into()),
        Gtc(c) => gtc(m, c.into()),
        Lec(c) => lec(m, c.into()),
        Gec(c) => gec(m, c.into()),
        Eqc(c) => eqc(m, c.into()),
        Nec(c) => nec(m, c.into()),
        Ltev => ltev(m),
        Gtev => gtev(m),
        Leev => leev(m),
        Geev => geev(m),
        Eqev => eqev(m),
        Neev => neev(m),
        Eqv(n) => eqv(m, n.into()),
        Nev(n) => nev(m, n.into()),
        Andev => andev(m),
        Orev => orev(m),
        Setbit => setbit(m),
        Testbit => testbit(m),
        Testbitc(c) => testbitc(m, c.into()),
        Mskin(i, j) => mskin(m, i.into(), j.into()),
        Mskout(i, j) => mskout(m, i.into(), j.into()),
        Incl => incl(m),
        Excl => excl(m),
        Ln(n) => ln(m, n.into()),
        Double => double(m),
        Delete => delete(m),
        Switch => switch(m),
        Switchev => switchev(m),
        Noop => noop(m),
        Mark => mark(m),
        Enter(n) => enter(m, n.into()),
        Enterp(bn, on) => enterp(m, bn, on.into()),
        Gppw(n) => gppw(m, n.into()),
        Copala(n) => copala(m, n.into()),
        Copali(bn, on) => copali(m, bn, on.into()),
        Exit => exit(m),
        Exitf => exitf(m),
        Exitfev => exitfev(m),
        Exitl(bn, address) => exitl(m, bn, address.into()),
        Multc(c) => multc(m, c.into()),
        Stop => stop(m),
        Inch => inch(m),
        Inint => inint(m),
        Outch => outch(m),
        Outint => outint(m),
    }
}
