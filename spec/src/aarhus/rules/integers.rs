//! Arithmetic and logic on ADST.

use super::FALSE;
use crate::aarhus::Stack::Adst;
use crate::aarhus::{Next, Outcome};
use crate::arithmetic::{quotient, remainder};

/// Adds two integers.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] + ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/plus`
/// - Form: `PLUS`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn plus(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push_integer(left + right)?;
    m.done()
}

/// Subtracts the top integer from the one below.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] - ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/minus`
/// - Form: `MINUS`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn minus(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push_integer(left - right)?;
    m.done()
}

/// Multiplies two integers.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] * ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/mult`
/// - Form: `MULT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn mult(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push_integer(left * right)?;
    m.done()
}

/// Divides the lower integer by the top one, and rounds by the `division` choice.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] div ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/div`
/// - Form: `DIV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, divide-by-zero, overflow
pub fn div(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push_integer(quotient(left.into(), right.into(), m.choices.division)?)?;
    m.done()
}

/// Gives the remainder that goes with `DIV`.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] mod ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/rem`
/// - Form: `REM`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, divide-by-zero
pub fn rem(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push_integer(remainder(left.into(), right.into(), m.choices.division)?)?;
    m.done()
}

/// Changes an integer's sign.
///
/// `ADST[ADSP-1] := -ADST[ADSP-1]`
///
/// - Id: `aarhus/neg`
/// - Form: `NEG`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn neg(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(-top)?;
    m.done()
}

/// Gives an integer's absolute value.
///
/// `ADST[ADSP-1] := abs(ADST[ADSP-1])`
///
/// - Id: `aarhus/abs`
/// - Form: `ABS`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn abs(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(top.abs())?;
    m.done()
}

/// Adds a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] + C`
///
/// - Id: `aarhus/plusc`
/// - Form: `PLUSC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn plusc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(top + c)?;
    m.done()
}

/// Subtracts a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] - C`
///
/// - Id: `aarhus/minusc`
/// - Form: `MINUSC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn minusc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(top - c)?;
    m.done()
}

/// Divides by a constant, and rounds by the `division` choice.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] div C`
///
/// - Id: `aarhus/divc`
/// - Form: `DIVC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, divide-by-zero, overflow
pub fn divc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(quotient(top.into(), c.into(), m.choices.division)?)?;
    m.done()
}

/// Gives the remainder that goes with `DIVC`.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] mod C`
///
/// - Id: `aarhus/remc`
/// - Form: `REMC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, divide-by-zero
pub fn remc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(remainder(top.into(), c.into(), m.choices.division)?)?;
    m.done()
}

/// Negates a truth value. Whatever is not FALSE becomes FALSE.
///
/// `ADST[ADSP-1] := ¬ ADST[ADSP-1]`
///
/// - Id: `aarhus/non`
/// - Form: `NON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn non(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top == FALSE)?;
    m.done()
}

/// Tells whether an integer is odd.
///
/// `ADST[ADSP-1] := odd(ADST[ADSP-1])`
///
/// - Id: `aarhus/odd`
/// - Form: `ODD`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn odd(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top % 2 != 0)?;
    m.done()
}
