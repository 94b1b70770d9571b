//! Calls and exits. `BN(N)`, `PRESENT(N)` and `DATALENGTH(N)` are fields of the descriptor at address N.

use crate::aarhus::Stack::{Adst, Evst, Rust};
use crate::aarhus::{Level, Mark, Next, Outcome, Parameter, ProcedureWord, RUST};
use crate::{Fault, Trap};

/// Boots the machine, as `MARK; ENTER 1` would (section 3.6).
pub(in crate::aarhus) fn start(mut m: Next) -> Outcome {
    reserve_mark(&mut m)?;
    enter(m, 1)
}

/// Begins a call. It reserves the word for the callee's mark, and leaves its address on ADST while the parameters are
/// evaluated.
///
/// `ADST[ADSP] := RUSP; ADSP := ADSP + 1; RUST[RUSP].DYN := αMARK; RUSP := RUSP + 1`
///
/// - Id: `aarhus/mark`
/// - Form: `MARK`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: store-overflow
pub fn mark(mut m: Next) -> Outcome {
    reserve_mark(&mut m)?;
    m.done()
}

fn reserve_mark(m: &mut Next) -> Result<(), Fault> {
    m.push(Adst, m.rusp)?;
    // Past the end of RUST there are no fields to keep, and the push traps.
    let old = Mark::from(m.read(RUST, m.rusp).unwrap_or_default());
    m.push(Rust, Mark { dynamic: m.mark, ..old })
}

/// Calls procedure N, with the mark whose address is on ADST. What was pushed on RUST since `MARK` becomes the start of
/// its data segment. The callee's surroundings are in the display already, so only its own entry changes.
///
/// `DISP := BN(N); S := DISPLAY[DISP-1]; ADSP := ADSP - 1; αMARK := ADST[ADSP];`
/// `RUST[αMARK].PDADDR := ACP; RUST[αMARK].STAT := S; RUST[αMARK].RETURN := the next instruction's address;`
/// `DISPLAY[DISP] := αMARK; DISP := DISP + 1;`
/// `if ¬ PRESENT(N) then FETCH(N); ACP := N; RUSP := αMARK + 1 + DATALENGTH(N); INITBLOCK; IC := 0`
///
/// - Id: `aarhus/enter`
/// - Form: `ENTER N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-jump, stack-underflow, bad-address, store-overflow
/// - Erratum: `aarhus/errata/enter-acp`
/// - Erratum: `aarhus/errata/return-address`
/// - Erratum: `aarhus/errata/entry-rusp`
/// - Erratum: `aarhus/errata/present-negation`
pub fn enter(mut m: Next, n: i64) -> Outcome {
    m.disp = m.procedure(n, Trap::BadJump)?.level.get();
    let s = m.display(m.disp - 1);
    m.mark = m.pop(Adst)?;
    m.store(m.mark, Mark { pdaddr: m.acp, stat: s, resume: m.ic, ..m.mark_at(m.mark)? })?;
    m.set_display(m.disp, m.mark);
    m.disp += 1;
    let callee = m.activate(n)?;
    m.allocate(callee)?;
    m.ic = 0;
    m.done()
}

/// Calls the procedure whose word is at BN, ON. Its surroundings need not be the caller's, so the display is rebuilt
/// from the static chain.
///
/// `N := RUST[DISPLAY[BN] + ON].PADR; S := RUST[DISPLAY[BN] + ON].STATIC;`
/// `DISP := BN(N); ADSP := ADSP - 1; αMARK := ADST[ADSP];`
/// `RUST[αMARK].PDADDR := ACP; RUST[αMARK].STAT := S; RUST[αMARK].RETURN := the next instruction's address;`
/// `DISP := DISP + 1; P := αMARK; Q := DISP - 1; repeat DISPLAY[Q] := P; Q := Q - 1; P := RUST[P].STAT until Q = 1;`
/// `if ¬ PRESENT(N) then FETCH(N); ACP := N; RUSP := αMARK + 1 + DATALENGTH(N); INITBLOCK; IC := 0`
///
/// - Id: `aarhus/enterp`
/// - Form: `ENTERP BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-address, bad-jump, stack-underflow, store-overflow
/// - Erratum: `aarhus/errata/enterp-stale-display`
/// - Erratum: `aarhus/errata/return-address`
/// - Erratum: `aarhus/errata/entry-rusp`
pub fn enterp(mut m: Next, bn: Level, on: i64) -> Outcome {
    let ProcedureWord { padr: n, stat: s } = m.rust(m.couple(bn, on))?.into();
    m.disp = m.procedure(n, Trap::BadJump)?.level.get();
    m.mark = m.pop(Adst)?;
    m.store(m.mark, Mark { pdaddr: m.acp, stat: s, resume: m.ic, ..m.mark_at(m.mark)? })?;
    m.disp += 1;
    m.rebuild_display()?;
    let callee = m.activate(n)?;
    m.allocate(callee)?;
    m.ic = 0;
    m.done()
}

/// Pushes on RUST the word by which procedure N is passed as a parameter: its descriptor and its surroundings.
///
/// `RUST[RUSP].STATIC := DISPLAY[BN(N) - 1]; RUST[RUSP].PADR := N; RUSP := RUSP + 1`
///
/// - Id: `aarhus/gppw`
/// - Form: `GPPW N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-operand, store-overflow
pub fn gppw(mut m: Next, n: i64) -> Outcome {
    let b = m.procedure(n, Trap::BadOperand)?.level.get();
    m.push(Rust, ProcedureWord { padr: n, stat: m.display(b - 1) })?;
    m.done()
}

/// Passes a variable to procedure N, whose heading the compiler has not seen yet. The parameter's number is on top of
/// ADST, and the variable's address below it. The descriptor decides between the value and the address.
///
/// `I := ADST[ADSP-1]; ADSP := ADSP - 1;`
/// `if parameter I of procedure N is const then RUST[RUSP] := RUST[ADST[ADSP-1]] else RUST[RUSP] := ADST[ADSP-1];`
/// `ADSP := ADSP - 1; RUSP := RUSP + 1`
///
/// - Id: `aarhus/copala`
/// - Form: `COPALA N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-operand, bad-address, store-overflow
pub fn copala(mut m: Next, n: i64) -> Outcome {
    let i = m.pop(Adst)?;
    let callee = m.procedure(n, Trap::BadOperand)?;
    let Some(&parameter) = usize::try_from(i - 1).ok().and_then(|index| callee.parameters.get(index)) else {
        let expected = format!("one of the {} parameters of {}", callee.parameters.len(), callee.name);
        return Err(Trap::BadOperand.because(expected, i));
    };
    let address = m.pop(Adst)?;
    m.push(Rust, if parameter == Parameter::Const { m.rust(address)? } else { address })?;
    m.done()
}

/// As `COPALA`, for the formal procedure whose word is at BN, ON.
///
/// `N := RUST[DISPLAY[BN] + ON].PADR; COPALA N`
///
/// - Id: `aarhus/copali`
/// - Form: `COPALI BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-address, stack-underflow, bad-operand, store-overflow
/// - Erratum: `aarhus/errata/merged-rows`
pub fn copali(m: Next, bn: Level, on: i64) -> Outcome {
    let n = ProcedureWord::from(m.rust(m.couple(bn, on))?).padr;
    copala(m, n)
}

/// Returns to the caller. The data segment and its mark are popped, and the caller's display is rebuilt from its static
/// chain.
///
/// `RUSP := αMARK; αMARK := RUST[RUSP].DYN; N := RUST[RUSP].PDADDR; DISP := BN(N) + 1;`
/// `P := αMARK; Q := DISP - 1; repeat DISPLAY[Q] := P; Q := Q - 1; P := RUST[P].STAT until Q = 1;`
/// `if ¬ PRESENT(N) then FETCH(N); ACP := N; IC := RUST[RUSP].RETURN`
///
/// - Id: `aarhus/exit`
/// - Form: `EXIT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-jump, bad-address
/// - Erratum: `aarhus/errata/exit-descriptor`
/// - Erratum: `aarhus/errata/exit-stale-display`
/// - Erratum: `aarhus/errata/merged-rows`
pub fn exit(mut m: Next) -> Outcome {
    m.rusp = m.mark;
    let popped = m.mark_at(m.rusp)?;
    m.mark = popped.dynamic;
    m.disp = m.procedure(popped.pdaddr, Trap::BadJump)?.level.get() + 1;
    m.rebuild_display()?;
    m.activate(popped.pdaddr)?;
    m.jump(popped.resume)?;
    m.done()
}

/// Returns from a function, with the result, which is at ON 1, on ADST.
///
/// `ADST[ADSP] := RUST[DISPLAY[DISP-1] + 1]; ADSP := ADSP + 1; EXIT`
///
/// - Id: `aarhus/exitf`
/// - Form: `EXITF`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-address, store-overflow, bad-jump
pub fn exitf(mut m: Next) -> Outcome {
    m.push(Adst, m.rust(m.display(m.disp - 1) + 1)?)?;
    exit(m)
}

/// Returns from a function, with the result, which is at ON 1, on EVST.
///
/// `EVST[EVSP] := RUST[DISPLAY[DISP-1] + 1]; EVSP := EVSP + 1; EXIT`
///
/// - Id: `aarhus/exitfev`
/// - Form: `EXITFEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-address, store-overflow, bad-jump
pub fn exitfev(mut m: Next) -> Outcome {
    m.push(Evst, m.rust(m.display(m.disp - 1) + 1)?)?;
    exit(m)
}

/// Jumps out to the surrounding procedure of level BN, and pops every data segment above its own. Only the mark of its
/// callee says which procedure that is, so the dynamic chain is searched for that mark. Pending operands stay on ADST.
///
/// `Q := DISPLAY[BN+1]; while RUST[Q].DYN ≠ DISPLAY[BN] do Q := RUST[Q].DYN;`
/// `ACP := RUST[Q].PDADDR; if ¬ PRESENT(ACP) then FETCH(ACP);`
/// `RUSP := Q; αMARK := DISPLAY[BN]; DISP := BN + 1; IC := ADDR`
///
/// - Id: `aarhus/exitl`
/// - Form: `EXITL BN ADDR`
/// - Condition: 1 < BN ≤ DISP - 2
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-operand, bad-address, bad-jump
/// - Erratum: `aarhus/errata/exitl-loop`
/// - Erratum: `aarhus/errata/exitl-condition`
pub fn exitl(mut m: Next, bn: Level, address: i64) -> Outcome {
    let bn = bn.get();
    if !(2..=m.disp - 2).contains(&bn) {
        return Err(Trap::BadOperand.because("the level of a surrounding procedure", bn));
    }
    let mut q = m.display(bn + 1);
    while m.mark_at(q)?.dynamic != m.display(bn) {
        q = m.caller(q)?;
    }
    m.activate(m.mark_at(q)?.pdaddr)?;
    (m.rusp, m.mark, m.disp) = (q, m.display(bn), bn + 1);
    m.jump(address)?;
    m.done()
}
