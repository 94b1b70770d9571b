//! Arithmetic and logic, which MPP inherits from the course's earlier machines. The slides give no rows for these.
//!
//! Any value but 0 is true, and a truth value that is computed is 1 or 0.

use crate::arithmetic::quotient;
use crate::mpp::{Next, Outcome};

/// Pushes a constant, as `PUSH Z` does.
///
/// `SP ← SP - 1; <SP> ← z`
///
/// - Id: `mpp/lit`
/// - Form: `LIT z`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 7
/// - Standing: inherited
/// - Traps: store-overflow
pub fn lit(mut m: Next, z: i64) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.store(m.sp, z)?;
    m.done()
}

/// Adds.
///
/// `<SP+1> ← <SP+1> + <SP>; SP ← SP + 1`
///
/// - Id: `mpp/add`
/// - Form: `ADD`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the arithmetic and logical instructions that it inherits and does not list
/// - Standing: guess
/// - Traps: stack-underflow, overflow
pub fn add(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, m.word(left + right)?)?;
    m.sp += 1;
    m.done()
}

/// Subtracts the top from the cell beneath it.
///
/// `<SP+1> ← <SP+1> - <SP>; SP ← SP + 1`
///
/// - Id: `mpp/sub`
/// - Form: `SUB`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 19
/// - Standing: inherited
/// - Traps: stack-underflow, overflow
pub fn sub(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, m.word(left - right)?)?;
    m.sp += 1;
    m.done()
}

/// Multiplies.
///
/// `<SP+1> ← <SP+1> * <SP>; SP ← SP + 1`
///
/// - Id: `mpp/mult`
/// - Form: `MULT`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 14
/// - Standing: inherited
/// - Traps: stack-underflow, overflow
pub fn mult(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, m.word(left * right)?)?;
    m.sp += 1;
    m.done()
}

/// Divides by the top, and rounds by the division choice.
///
/// `<SP+1> ← <SP+1> / <SP>; SP ← SP + 1`
///
/// - Id: `mpp/div`
/// - Form: `DIV`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the arithmetic and logical instructions that it inherits and does not list
/// - Standing: guess
/// - Traps: stack-underflow, divide-by-zero, overflow
pub fn div(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, m.word(quotient(left, right, m.choices.division)?)?)?;
    m.sp += 1;
    m.done()
}

/// Tests whether the cell beneath the top is less than the top.
///
/// `<SP+1> ← <SP+1> < <SP>; SP ← SP + 1`
///
/// - Id: `mpp/less`
/// - Form: `LESS`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 9
/// - Standing: inherited
/// - Traps: stack-underflow
pub fn less(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, (left < right).into())?;
    m.sp += 1;
    m.done()
}

/// Tests for equality.
///
/// `<SP+1> ← <SP+1> = <SP>; SP ← SP + 1`
///
/// - Id: `mpp/eq`
/// - Form: `EQ`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the arithmetic and logical instructions that it inherits and does not list
/// - Standing: guess
/// - Traps: stack-underflow
pub fn eq(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, (left == right).into())?;
    m.sp += 1;
    m.done()
}

/// Negates a truth value.
///
/// `<SP> ← <SP> = 0`
///
/// - Id: `mpp/not`
/// - Form: `NOT`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the arithmetic and logical instructions that it inherits and does not list
/// - Standing: guess
/// - Traps: stack-underflow
pub fn not(mut m: Next) -> Outcome {
    m.store(m.sp, (m.stack(m.sp)? == 0).into())?;
    m.done()
}

/// Tests whether both operands are true.
///
/// `<SP+1> ← <SP+1> ≠ 0 and <SP> ≠ 0; SP ← SP + 1`
///
/// - Id: `mpp/and`
/// - Form: `AND`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the arithmetic and logical instructions that it inherits and does not list
/// - Standing: guess
/// - Traps: stack-underflow
pub fn and(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, (left != 0 && right != 0).into())?;
    m.sp += 1;
    m.done()
}

/// Tests whether either operand is true.
///
/// `<SP+1> ← <SP+1> ≠ 0 or <SP> ≠ 0; SP ← SP + 1`
///
/// - Id: `mpp/or`
/// - Form: `OR`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the arithmetic and logical instructions that it inherits and does not list
/// - Standing: guess
/// - Traps: stack-underflow
pub fn or(mut m: Next) -> Outcome {
    let (left, right) = m.operands()?;
    m.store(m.sp + 1, (left != 0 || right != 0).into())?;
    m.sp += 1;
    m.done()
}
