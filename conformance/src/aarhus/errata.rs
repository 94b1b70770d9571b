//! The rows of Appendix A that are wrong in ways that no scanner would produce. We have only the scanned text, so that
//! these are the paper's own errors is an inference. Each reading has its one error, and the repairs of the others.

use stackspec_spec::aarhus::{Aarhus, Instruction, Mark, Next, Outcome, ProcedureWord, Stack};
use stackspec_spec::{Fault, Machine, Trap, source_files};

use crate::erratum::{Errata, Erratum};

const EXITS: &[&str] = &["exit", "exitf", "exitfev"];
const CALLS: &[&str] = &["enter", "enterp"];

pub(super) const ERRATA: Errata<Aarhus> = Errata {
    file: source_files!("aarhus": "errata.rs"),
    list: &[
        Erratum::rule("aarhus/errata/enter-acp", EXITS, enter_acp),
        Erratum::rule("aarhus/errata/exit-descriptor", EXITS, exit_descriptor),
        Erratum::rule("aarhus/errata/exit-stale-display", EXITS, exit_stale_display),
        Erratum::rule("aarhus/errata/enterp-stale-display", &["enterp"], enterp_stale_display),
        Erratum::rule("aarhus/errata/exitl-loop", &["exitl"], exitl_loop),
        Erratum::rule("aarhus/errata/exitl-condition", &["exitl"], exitl_condition),
        Erratum::rule("aarhus/errata/return-address", CALLS, return_address),
        Erratum::rule("aarhus/errata/entry-rusp", CALLS, entry_rusp),
    ],
};

/// `ENTER` never sets ACP, though `ENTERP` does. The callee's own calls then save a wrong descriptor, and on the way
/// back the display is rebuilt for a wrong level: Example 1 prints 0 twice. Since our IC needs ACP to find its segment,
/// this reading works out at each exit what ACP would have been.
///
/// `… INITBLOCK; IC := ENTRY(N)`
///
/// - Id: `aarhus/errata/enter-acp`
/// - Rule: `aarhus/enter`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: `ACP := N`
fn enter_acp(mut m: Next, instruction: Instruction) -> Outcome {
    let popped = pop_segment(&mut m, instruction)?;
    let (mut frame, mut acp) = (m.mark, popped.pdaddr);
    while was_made_by_enter(&m, m.mark_at(frame)?) {
        (frame, acp) = (m.caller(frame)?, m.mark_at(frame)?.pdaddr);
    }
    m.disp = m.procedure(acp, Trap::BadJump)?.level.get() + 1;
    m.rebuild_display()?;
    resume(m, popped.pdaddr, popped.resume)
}

fn was_made_by_enter(m: &Next, mark: Mark) -> bool {
    let call = m.program.procedure(mark.pdaddr).and_then(|caller| caller.code.before(mark.resume));
    call.is_some_and(|call| matches!(call.instruction, Instruction::Enter(_)))
}

/// The exits take the caller's descriptor from the caller's own mark, which names the caller's caller. When main calls
/// P and P calls Q, P never resumes.
///
/// `RUSP := αMARK; αMARK := RUST[RUSP].DYN; N := RUST[αMARK].PDADDR`
///
/// - Id: `aarhus/errata/exit-descriptor`
/// - Rule: `aarhus/exit`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: `N := RUST[RUSP].PDADDR`
fn exit_descriptor(mut m: Next, instruction: Instruction) -> Outcome {
    let popped = pop_segment(&mut m, instruction)?;
    let n = m.mark_at(m.mark)?.pdaddr;
    m.disp = m.procedure(n, Trap::BadJump)?.level.get() + 1;
    m.rebuild_display()?;
    resume(m, n, popped.resume)
}

/// The exits stop rebuilding the display at the first entry that is right already. But an entry can be right only by
/// being stale, while one below it has been overwritten. That takes a caller of level 5, so both examples run.
///
/// `repeat DISPLAY[Q] := P; Q := Q - 1; P := RUST[P].STAT until DISPLAY[Q] = P`
///
/// - Id: `aarhus/errata/exit-stale-display`
/// - Rule: `aarhus/exit`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: `until Q = 1`
fn exit_stale_display(mut m: Next, instruction: Instruction) -> Outcome {
    let popped = pop_segment(&mut m, instruction)?;
    m.disp = m.procedure(popped.pdaddr, Trap::BadJump)?.level.get() + 1;
    rebuild_until_a_match(&mut m)?;
    resume(m, popped.pdaddr, popped.resume)
}

/// `ENTERP` has the same loop, so a procedure of level 5 that was passed to one of level 3 sees that one's variables.
///
/// `repeat DISPLAY[Q] := P; Q := Q - 1; P := RUST[P].STAT until DISPLAY[Q] = P`
///
/// - Id: `aarhus/errata/enterp-stale-display`
/// - Rule: `aarhus/enterp`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: `until Q = 1`
fn enterp_stale_display(mut m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Enterp(bn, on) = instruction else { return Aarhus::execute(m, instruction) };
    let (word, acp) = (ProcedureWord::from(m.rust(m.couple(bn, on.into()))?), m.acp);
    let callee = m.activate(word.padr)?;
    (m.mark, m.disp) = (m.pop(Stack::Adst)?, callee.level.get() + 1);
    m.store(m.mark, Mark { pdaddr: acp, stat: word.stat, resume: m.ic, ..m.mark_at(m.mark)? })?;
    rebuild_until_a_match(&mut m)?;
    m.allocate(callee)?;
    m.ic = 0;
    m.done()
}

/// `EXITL` searches one mark too far. It frees the target's own data segment, and goes on in the code of the target's
/// caller.
///
/// `Q := DISPLAY[BN+1]; while Q ≠ DISPLAY[BN] do Q := RUST[Q].DYN; ACP := RUST[Q].PDADDR; RUSP := Q`
///
/// - Id: `aarhus/errata/exitl-loop`
/// - Rule: `aarhus/exitl`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: `while RUST[Q].DYN ≠ DISPLAY[BN]`
fn exitl_loop(mut m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Exitl(bn, address) = instruction else { return Aarhus::execute(m, instruction) };
    let (bn, target) = (bn.get(), m.display(bn.get()));
    if bn < 2 || bn > m.disp - 2 {
        return Aarhus::execute(m, instruction);
    }
    let mut q = m.display(bn + 1);
    while q != target {
        q = m.caller(q)?;
    }
    (m.rusp, m.mark, m.disp) = (q, target, bn + 1);
    let n = m.mark_at(q)?.pdaddr;
    resume(m, n, address.into())
}

/// The condition of `EXITL` rules out the nearest surrounding procedure, so one of level 3 could never jump to main.
///
/// `1 < BN < DISP - 2`
///
/// - Id: `aarhus/errata/exitl-condition`
/// - Rule: `aarhus/exitl`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, section 4.4 and Appendix A
/// - Kind: error in the source
/// - Repair: `1 < BN ≤ DISP - 2`
fn exitl_condition(m: Next, instruction: Instruction) -> Outcome {
    match instruction {
        Instruction::Exitl(bn, _) if bn.get() == m.disp - 2 => Err(Trap::BadOperand.because("BN < DISP - 2", bn)),
        _ => Aarhus::execute(m, instruction),
    }
}

/// The calls save IC + 1. The listings' jumps show that IC stands at the opcode, so that is the call's own argument.
///
/// `RUST[αMARK].RETURN := IC + 1 - ENTRY(ACP)`
///
/// - Id: `aarhus/errata/return-address`
/// - Rule: `aarhus/enter`
/// - Rule: `aarhus/enterp`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: RETURN is the address of the next instruction.
fn return_address(mut m: Next, instruction: Instruction) -> Outcome {
    m.ic = m.before().ic + 1;
    Aarhus::execute(m, instruction)
}

/// Section 4.4 says that entry allocates the data segment, but neither row moves RUSP. The callee's first call is then
/// built on top of its variables.
///
/// `… INITBLOCK; IC := ENTRY(N)`
///
/// - Id: `aarhus/errata/entry-rusp`
/// - Rule: `aarhus/enter`
/// - Rule: `aarhus/enterp`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Kind: error in the source
/// - Repair: `RUSP := αMARK + 1 + DATALENGTH(N)`
fn entry_rusp(m: Next, instruction: Instruction) -> Outcome {
    let rusp = m.rusp;
    let mut transition = Aarhus::execute(m, instruction)?;
    transition.registers.rusp = rusp;
    Ok(transition)
}

/// The first lines of the three exits: the result, if any, then `RUSP := αMARK; αMARK := RUST[RUSP].DYN`. Gives the
/// popped mark.
fn pop_segment(m: &mut Next, instruction: Instruction) -> Result<Mark, Fault> {
    if instruction != Instruction::Exit {
        let stack = if instruction == Instruction::Exitf { Stack::Adst } else { Stack::Evst };
        m.push(stack, m.rust(m.display(m.disp - 1) + 1)?)?;
    }
    let popped = m.mark_at(m.mark)?;
    (m.rusp, m.mark) = (m.mark, popped.dynamic);
    Ok(popped)
}

fn rebuild_until_a_match(m: &mut Next) -> Result<(), Fault> {
    let (mut p, mut q) = (m.mark, m.disp - 1);
    loop {
        m.set_display(q, p);
        (q, p) = (q - 1, m.mark_at(p)?.stat);
        if q == 1 || m.display(q) == p {
            return Ok(());
        }
    }
}

fn resume(mut m: Next, n: i64, address: i64) -> Outcome {
    m.activate(n)?;
    m.jump(address)?;
    m.done()
}
