//! Tables 2.4 and 2.5: jumps.

use crate::pmachine::{Next, Outcome};

/// Jumps.
///
/// `PC := q`
///
/// - Id: `pmachine/ujp`
/// - Form: `ujp q`
/// - Condition: q ∈ [0, codemax]
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.4, p. 14
/// - Traps: bad-jump
pub fn ujp(mut m: Next, q: i64) -> Outcome {
    m.jump(q)?;
    m.done()
}

/// Pops a boolean and jumps if it is false. The target is checked only when the jump is taken.
///
/// `if STORE[SP] = false then PC := q fi; SP := SP - 1`
///
/// - Id: `pmachine/fjp`
/// - Form: `fjp q`
/// - Condition: (b), q ∈ [0, codemax]
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.4, p. 14
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-jump
pub fn fjp(mut m: Next, q: i64) -> Outcome {
    if !m.stack(m.sp).boolean()? {
        m.jump(q)?;
    }
    m.sp -= 1;
    m.done()
}

/// Pops an index and jumps that many instructions past q. This is how a case statement enters its table of jumps.
///
/// `PC := STORE[SP] + q; SP := SP - 1`
///
/// - Id: `pmachine/ixj`
/// - Form: `ixj q`
/// - Condition: (i)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.5, p. 17
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-jump
/// - Erratum: `pmachine/errata/ixj-condition`
pub fn ixj(mut m: Next, q: i64) -> Outcome {
    let index = m.stack(m.sp).integer()?;
    m.jump(index.saturating_add(q))?;
    m.sp -= 1;
    m.done()
}
