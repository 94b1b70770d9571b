//! The twelve rows of the slides' table of instructions, in its order.

use crate::mpp::Term::R;
use crate::mpp::{Next, Outcome};

/// Pushes the return address and jumps.
///
/// `SP ← SP - 1; <SP> ← IC + 1; IC ← ca`
///
/// - Id: `mpp/call`
/// - Form: `CALL ca`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 1
/// - Traps: store-overflow, bad-jump
pub fn call(mut m: Next, ca: i64) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, m.ic)?;
    m.jump(ca)?;
    m.done()
}

/// Returns, and drops the return address and k cells above it: the static link and the parameters.
///
/// `IC ← <SP>; SP ← SP + k + 1`
///
/// - Id: `mpp/ret`
/// - Form: `RET k`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 2
/// - Traps: stack-underflow, bad-jump
pub fn ret(mut m: Next, k: i64) -> Outcome {
    m.jump(m.stack(m.sp)?)?;
    m.set_sp(m.sp + k + 1)?;
    m.done()
}

/// Pushes a constant.
///
/// `SP ← SP - 1; <SP> ← Z`
///
/// - Id: `mpp/push-constant`
/// - Form: `PUSH Z`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 3
/// - Traps: store-overflow
pub fn push_constant(mut m: Next, z: i64) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, z)?;
    m.done()
}

/// Pushes the frame pointer, as a static or a dynamic link.
///
/// `SP ← SP - 1; <SP> ← FP`
///
/// - Id: `mpp/push-fp`
/// - Form: `PUSH FP`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 4
/// - Traps: store-overflow
pub fn push_fp(mut m: Next) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, m.fp)?;
    m.done()
}

/// Pushes the cell that the frame pointer points at.
///
/// `SP ← SP - 1; <SP> ← <FP>`
///
/// - Id: `mpp/push-at-fp`
/// - Form: `PUSH <FP>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 5
/// - Traps: store-overflow, bad-address
pub fn push_at_fp(mut m: Next) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, m.cell(m.fp)?)?;
    m.done()
}

/// Pushes an address computed from the index register. No cell is read.
///
/// `SP ← SP - 1; <SP> ← R + 2`
///
/// - Id: `mpp/push-r-plus-2`
/// - Form: `PUSH R+2`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 6
/// - Traps: store-overflow, overflow
pub fn push_r_plus_2(mut m: Next) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, m.word(m.term(R(2)))?)?;
    m.done()
}

/// Pops the frame pointer.
///
/// `FP ← <SP>; SP ← SP + 1`
///
/// - Id: `mpp/pop-fp`
/// - Form: `POP FP`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 7
/// - Traps: stack-underflow
pub fn pop_fp(mut m: Next) -> Outcome {
    m.fp = m.stack(m.sp)?;
    m.sp += 1;
    m.done()
}

/// Pops the top of the stack into cell n.
///
/// `Stack[n] ← <SP>; SP ← SP + 1`
///
/// - Id: `mpp/pop-absolute`
/// - Form: `POP <n>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 8
/// - Traps: stack-underflow, bad-address
pub fn pop_absolute(mut m: Next, n: i64) -> Outcome {
    m.store(n, m.stack(m.sp)?)?;
    m.sp += 1;
    m.done()
}

/// Makes room for n local variables. Their cells keep what they held.
///
/// `SP ← SP - n`
///
/// - Id: `mpp/sub-sp`
/// - Form: `SUB SP, n`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 9
/// - Traps: store-overflow
pub fn sub_sp(mut m: Next, n: i64) -> Outcome {
    m.set_sp(m.sp - n)?;
    m.done()
}

/// Starts a frame at the top of the stack.
///
/// `FP ← SP`
///
/// - Id: `mpp/load-fp-sp`
/// - Form: `LOAD FP, SP`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 10
pub fn load_fp_sp(mut m: Next) -> Outcome {
    m.fp = m.sp;
    m.done()
}

/// Loads the index register from cell n.
///
/// `R ← Stack[n]`
///
/// - Id: `mpp/load-r-absolute`
/// - Form: `LOAD R, <n>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 11
/// - Traps: bad-address
pub fn load_r_absolute(mut m: Next, n: i64) -> Outcome {
    m.r = m.cell(n)?;
    m.done()
}

/// Follows one static link from the frame that the index register points at.
///
/// `R ← <R + 2>`
///
/// - Id: `mpp/load-r-link`
/// - Form: `LOAD R, <R+2>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, table of instructions, row 12
/// - Traps: bad-address
pub fn load_r_link(mut m: Next) -> Outcome {
    m.r = m.cell(m.term(R(2)))?;
    m.done()
}
