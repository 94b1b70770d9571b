//! Jumps, which MPP inherits from the course's earlier machines. The slides give no rows for these.

use crate::mpp::{Next, Outcome};

/// Jumps. `JMP 0` stops the machine.
///
/// `IC ← a`
///
/// - Id: `mpp/jmp`
/// - Form: `JMP a`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the function trans
/// - Standing: inherited
/// - Traps: bad-jump
pub fn jmp(mut m: Next, a: i64) -> Outcome {
    m.jump(a)?;
    m.done()
}

/// Pops a truth value and jumps if it is 0. The target is checked only when the jump is taken.
///
/// `if <SP> = 0 then IC ← a; SP ← SP + 1`
///
/// - Id: `mpp/jpfalse`
/// - Form: `JPFALSE a`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 10
/// - Standing: inherited
/// - Traps: stack-underflow, bad-jump
pub fn jpfalse(mut m: Next, a: i64) -> Outcome {
    if m.stack(m.sp)? == 0 {
        m.jump(a)?;
    }
    m.sp += 1;
    m.done()
}
