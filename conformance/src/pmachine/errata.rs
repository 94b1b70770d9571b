//! The rows of the P-machine's tables, as the two summaries print them.

use stackspec_spec::pmachine::{Instruction, Next, Outcome, PMachine, Type, Value, rules};
use stackspec_spec::{Machine, Trap, source_files};

use crate::erratum::{Errata, Erratum};

pub(super) const ERRATA: Errata<PMachine> = Errata {
    file: source_files!("pmachine": "errata.rs"),
    list: &[
        Erratum::rule("pmachine/errata/movd-descriptor", &["movd"], movd_descriptor),
        Erratum::rule("pmachine/errata/ldd-bracket", &["ldd"], ldd_bracket),
        Erratum::rule("pmachine/errata/inc-dec-operand", &["inc", "dec"], inc_dec_operand),
        Erratum::rule("pmachine/errata/chk-condition", &["chk"], chk_condition),
        Erratum::rule("pmachine/errata/ixa-condition", &["ixa"], ixa_condition),
        Erratum::rule("pmachine/errata/ixj-condition", &["ixj"], ixj_condition),
        Erratum::rule("pmachine/errata/str-condition", &["str"], str_condition),
        Erratum::rule("pmachine/errata/neg-sign", &["neg"], neg_sign),
    ],
};

/// `movd` copies the array but leaves the descriptor pointing at the original, so a value parameter behaves like a
/// var parameter. The Spanish summary has the missing step.
///
/// `for i := 1 to STORE[MP+q+1] do STORE[SP+i] := STORE[STORE[MP+q] + STORE[MP+q+2] + i - 1] od;`
/// `SP := SP + STORE[MP+q+1]`
///
/// - Id: `pmachine/errata/movd-descriptor`
/// - Rule: `pmachine/movd`
/// - Source: Buys's summary of Wilhelm and Maurer, table 2.14
/// - Kind: error in the source
/// - Repair: Before SP rises, `STORE[MP+q] := SP + 1 - STORE[MP+q+2]`.
fn movd_descriptor(mut m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Movd(q) = instruction else { return PMachine::execute(m, instruction) };
    let start = m.mp + i64::from(q);
    for i in 1..=m.cell(start + 1).size()? {
        let source = (m.cell(start).address()? + i - 1).saturating_add(m.cell(start + 2).integer()?);
        m.grow(m.sp + i, m.cell(source).anything()?)?;
    }
    m.set_sp(m.sp.saturating_add(m.cell(start + 1).size()?))?;
    m.done()
}

/// A bracket is misplaced in `ldd`. Taken as closing before the sum, it adds q to the descriptor's first cell where
/// it should select cell q.
///
/// `SP := SP + 1; STORE[SP] := STORE[STORE[SP-3]] + q`
///
/// - Id: `pmachine/errata/ldd-bracket`
/// - Rule: `pmachine/ldd`
/// - Source: the Spanish summary of Wilhelm and Maurer, table 2.9
/// - Kind: error in the source
/// - Repair: `STORE[STORE[SP-3] + q]`
fn ldd_bracket(mut m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Ldd(q) = instruction else { return PMachine::execute(m, instruction) };
    m.set_sp(m.sp + 1)?;
    let first = m.cell(m.stack(m.sp - 3).address()?).pointer(None)?;
    m.store(m.sp, m.whole(Type::Integer, first.saturating_add(q.into()))?)?;
    m.done()
}

/// `inc` and `dec` are listed without the operand that their rows use. With no q, they can only count by one.
///
/// `inc T: STORE[SP] := STORE[SP] + q`
///
/// - Id: `pmachine/errata/inc-dec-operand`
/// - Rule: `pmachine/inc`
/// - Rule: `pmachine/dec`
/// - Source: Buys's summary of Wilhelm and Maurer, table 2.7
/// - Kind: error in the source
/// - Repair: The instructions are `inc T q` and `dec T q`.
fn inc_dec_operand(m: Next, instruction: Instruction) -> Outcome {
    match instruction {
        Instruction::Inc(t, _) => rules::inc(m, t, 1),
        Instruction::Dec(t, _) => rules::dec(m, t, 1),
        other => PMachine::execute(m, other),
    }
}

/// The condition of `chk` asks for two integers on the stack. What lies under an index is the array's address, so
/// every bound check would fail.
///
/// `chk p q: condition (i, i), result (i)`
///
/// - Id: `pmachine/errata/chk-condition`
/// - Rule: `pmachine/chk`
/// - Source: both summaries of Wilhelm and Maurer, table 2.8
/// - Kind: error in the source
/// - Repair: (i, i) describes p and q. The condition on the stack is (i).
fn chk_condition(m: Next, instruction: Instruction) -> Outcome {
    m.stack(m.sp - 1).integer()?;
    PMachine::execute(m, instruction)
}

/// The condition of `ixa` asks for an address as the index, which no scheme provides.
///
/// `ixa q: condition (a, a), result (a)`
///
/// - Id: `pmachine/errata/ixa-condition`
/// - Rule: `pmachine/ixa`
/// - Source: the Spanish summary of Wilhelm and Maurer, table 2.6
/// - Kind: error in the source
/// - Repair: The condition is (a, i).
fn ixa_condition(mut m: Next, instruction: Instruction) -> Outcome {
    m.stack(m.sp - 1).address()?;
    m.store(m.sp, Value::Integer(m.stack(m.sp).address()?))?;
    PMachine::execute(m, instruction)
}

/// The type of `ixj`'s index stands in the result column. With no condition, any value would serve as an index.
///
/// `ixj q: no condition, result (i)`
///
/// - Id: `pmachine/errata/ixj-condition`
/// - Rule: `pmachine/ixj`
/// - Source: Buys's summary of Wilhelm and Maurer, table 2.5
/// - Kind: error in the source
/// - Repair: (i) is the condition, and there is no result.
fn ixj_condition(mut m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Ixj(q) = instruction else { return PMachine::execute(m, instruction) };
    let top = m.stack(m.sp).defined()?;
    let index = top.ordinal().ok_or_else(|| Trap::TypeMismatch.because("a whole number", top))?;
    m.jump(index.saturating_add(q.into()))?;
    m.sp -= 1;
    m.done()
}

/// The type of what `str` stores stands in the result column. With no condition, it would store a value of any type.
///
/// `str T p q: no condition, result (T)`
///
/// - Id: `pmachine/errata/str-condition`
/// - Rule: `pmachine/str`
/// - Source: Buys's summary of Wilhelm and Maurer, table 2.11
/// - Kind: error in the source
/// - Repair: (T) is the condition, and there is no result.
fn str_condition(m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Str(_, p, q) = instruction else { return PMachine::execute(m, instruction) };
    rules::str(m, None, p.into(), q.into())
}

/// The scan has lost the minus of `neg`, which leaves the operand as it is. It has lost that of `sub` too, and has
/// "note" for `not` and `Q` for `q` in `ldo`; those three leave no reading that could run.
///
/// `STORE[SP] := STORE[SP]`
///
/// - Id: `pmachine/errata/neg-sign`
/// - Rule: `pmachine/neg`
/// - Source: Buys's summary of Wilhelm and Maurer, table 2.1
/// - Kind: OCR damage
/// - Repair: `STORE[SP] := -STORE[SP]`
fn neg_sign(m: Next, instruction: Instruction) -> Outcome {
    let Instruction::Neg(n) = instruction else { return PMachine::execute(m, instruction) };
    m.stack(m.sp).operand(n)?;
    m.done()
}
