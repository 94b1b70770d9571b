//! Forms that the table lacks. Its rows show one operand each, and the slides' own code goes on to use others.

use crate::mpp::{Next, Outcome, Term};

/// Drops the local variables of the current frame.
///
/// `SP ← FP`
///
/// - Id: `mpp/load-sp-fp`
/// - Form: `LOAD SP, FP`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the exit code of bt
/// - Standing: extension
/// - Traps: store-overflow, stack-underflow
pub fn load_sp_fp(mut m: Next) -> Outcome {
    m.set_sp(m.fp)?;
    m.done()
}

/// Pushes a register plus an offset: the address of a variable, or a static link. This covers FP+o and R+o, but for the
/// two that have rows of their own.
///
/// `SP ← SP - 1; <SP> ← x`
///
/// - Id: `mpp/push-address`
/// - Form: `PUSH x`
/// - Source: *MPP - eine Stackmaschine für PSPP*, ct of a call
/// - Standing: extension
/// - Traps: store-overflow, overflow
pub fn push_address(mut m: Next, x: Term) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, m.word(m.term(x))?)?;
    m.done()
}

/// Pushes the cell at FP+o, at R+o or at a constant address.
///
/// `SP ← SP - 1; <SP> ← <x>`
///
/// - Id: `mpp/push-cell`
/// - Form: `PUSH <x>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, et of an identifier
/// - Standing: extension
/// - Traps: store-overflow, bad-address
pub fn push_cell(mut m: Next, x: Term) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, m.cell(m.term(x))?)?;
    m.done()
}

/// Pops the top of the stack into the cell at FP+o or at R+o.
///
/// `<x> ← <SP>; SP ← SP + 1`
///
/// - Id: `mpp/pop-cell`
/// - Form: `POP <x>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, ct of an assignment
/// - Standing: extension
/// - Traps: stack-underflow, bad-address
pub fn pop_cell(mut m: Next, x: Term) -> Outcome {
    m.store(m.term(x), m.stack(m.sp)?)?;
    m.sp += 1;
    m.done()
}

/// Loads the index register from the cell at FP+o or at R+o: a static link, or the address in a var parameter.
///
/// `R ← <x>`
///
/// - Id: `mpp/load-r-cell`
/// - Form: `LOAD R, <x>`
/// - Source: *MPP - eine Stackmaschine für PSPP*, deref, and ct of an assignment
/// - Standing: extension
/// - Traps: bad-address
pub fn load_r_cell(mut m: Next, x: Term) -> Outcome {
    m.r = m.cell(m.term(x))?;
    m.done()
}

/// Loads the index register with a constant, FP+o or R+o. No code in the slides needs this; it lets `LOAD R` take every
/// operand that `PUSH` takes.
///
/// `R ← x`
///
/// - Id: `mpp/load-r-value`
/// - Form: `LOAD R, x`
/// - Source: *MPP - eine Stackmaschine für PSPP*, by analogy with the table's rows 3 to 6
/// - Standing: guess
/// - Traps: overflow
pub fn load_r_value(mut m: Next, x: Term) -> Outcome {
    m.r = m.word(m.term(x))?;
    m.done()
}
