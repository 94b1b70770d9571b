//! Opcodes 0, 11, 12 and 26 to 28: stopping, jumping, tracing and the instruction limit.

use crate::csc488::{Next, Outcome};

/// Stops the machine.
///
/// `stop`
///
/// - Id: `csc488/halt`
/// - Form: `HALT`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 0
pub fn halt(m: Next) -> Outcome {
    m.halt()
}

/// Pops an address and jumps to it. It may be any word of the code, an operand included.
///
/// `a → ; PC := a`
///
/// - Id: `csc488/br`
/// - Form: `BR`
/// - Condition: a ∈ [0, B - 1]
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 11
/// - Traps: stack-underflow, undefined-value, bad-jump
pub fn br(mut m: Next) -> Outcome {
    let [a] = m.pop()?;
    m.jump(a)?;
    m.done()
}

/// Pops an address and the condition below it, and jumps if that is 0. The address is checked only then.
///
/// `c a → ; if c = 0 then PC := a fi`
///
/// - Id: `csc488/bf`
/// - Form: `BF`
/// - Condition: a ∈ [0, B - 1]
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 12
/// - Traps: stack-underflow, undefined-value, bad-jump
pub fn bf(mut m: Next) -> Outcome {
    let [c, a] = m.pop()?;
    if c.defined()? == 0 {
        m.jump(a)?;
    }
    m.done()
}

/// Asks for tracing. No instruction depends on it.
///
/// `TRACE := 1`
///
/// - Id: `csc488/tron`
/// - Form: `TRON`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 26
pub fn tron(mut m: Next) -> Outcome {
    m.trace = 1;
    m.done()
}

/// Withdraws the request for tracing.
///
/// `TRACE := 0`
///
/// - Id: `csc488/troff`
/// - Form: `TROFF`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 27
pub fn troff(mut m: Next) -> Outcome {
    m.trace = 0;
    m.done()
}

/// Allows v further instructions, or any number if v is not positive. This replaces an earlier limit, even one that has
/// just run out.
///
/// `ILIMIT := max(v, 0)`
///
/// - Id: `csc488/ilimit`
/// - Form: `ILIMIT v`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 28
pub fn ilimit(mut m: Next, v: i64) -> Outcome {
    m.ilimit = v.max(0);
    m.set_end(None);
    m.done()
}
