//! Jumps. In their rows IC is the address of the jump's own opcode, and a target is checked only if the jump is taken.

use super::{FALSE, TRUE};
use crate::aarhus::Stack::Adst;
use crate::aarhus::{Next, Outcome};

/// Pops a displacement and jumps by it. This is how a case statement enters its table of jumps.
///
/// `IC := IC + ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/jmp`
/// - Form: `JMP`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-jump
pub fn jmp(mut m: Next) -> Outcome {
    let k = m.pop(Adst)?;
    m.jump_by(k)?;
    m.done()
}

/// Jumps.
///
/// `IC := IC + K`
///
/// - Id: `aarhus/jmpu`
/// - Form: `JMPU K`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-jump
pub fn jmpu(mut m: Next, k: i64) -> Outcome {
    m.jump_by(k)?;
    m.done()
}

/// Pops ADST, and jumps if it held FALSE.
///
/// `if ADST[ADSP-1] = FALSE then IC := IC + K; ADSP := ADSP - 1`
///
/// - Id: `aarhus/jmpf`
/// - Form: `JMPF K`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-jump
pub fn jmpf(mut m: Next, k: i64) -> Outcome {
    if m.pop(Adst)? == FALSE {
        m.jump_by(k)?;
    }
    m.done()
}

/// Pops ADST, and jumps if it held TRUE.
///
/// `if ADST[ADSP-1] = TRUE then IC := IC + K; ADSP := ADSP - 1`
///
/// - Id: `aarhus/jmpt`
/// - Form: `JMPT K`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-jump
pub fn jmpt(mut m: Next, k: i64) -> Outcome {
    if m.pop(Adst)? == TRUE {
        m.jump_by(k)?;
    }
    m.done()
}

/// Jumps if the top of ADST is FALSE, and keeps it; pops any other value. This cuts an `and` short.
///
/// `if ADST[ADSP-1] = FALSE then IC := IC + K else ADSP := ADSP - 1`
///
/// - Id: `aarhus/jmpfn`
/// - Form: `JMPFN K`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-jump
pub fn jmpfn(mut m: Next, k: i64) -> Outcome {
    if m.pop(Adst)? == FALSE {
        m.adsp += 1;
        m.jump_by(k)?;
    }
    m.done()
}

/// Jumps if the top of ADST is TRUE, and keeps it; pops any other value. This cuts an `or` short.
///
/// `if ADST[ADSP-1] = TRUE then IC := IC + K else ADSP := ADSP - 1`
///
/// - Id: `aarhus/jmptn`
/// - Form: `JMPTN K`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-jump
pub fn jmptn(mut m: Next, k: i64) -> Outcome {
    if m.pop(Adst)? == TRUE {
        m.adsp += 1;
        m.jump_by(k)?;
    }
    m.done()
}
