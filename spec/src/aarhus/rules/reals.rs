//! Arithmetic on EVST. Any word can be read as a real, but a result must be finite.

use crate::aarhus::Stack::Adst;
use crate::aarhus::{Next, Outcome};
use crate::arithmetic::{real_quotient, signed, truncate};

/// Moves an integer from ADST to EVST, as a real.
///
/// `EVST[EVSP] := float(ADST[ADSP-1]); EVSP := EVSP + 1; ADSP := ADSP - 1`
///
/// - Id: `aarhus/float`
/// - Form: `FLOAT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn float(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_real(top as f64)?;
    m.done()
}

/// Pushes a constant on EVST, as a real.
///
/// `EVST[EVSP] := float(C); EVSP := EVSP + 1`
///
/// - Id: `aarhus/floatc`
/// - Form: `FLOATC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: store-overflow
pub fn floatc(mut m: Next, c: i64) -> Outcome {
    m.push_real(c as f64)?;
    m.done()
}

/// Moves a real from EVST to ADST, without its fraction.
///
/// `ADST[ADSP] := trunc(EVST[EVSP-1]); ADSP := ADSP + 1; EVSP := EVSP - 1`
///
/// - Id: `aarhus/fix`
/// - Form: `FIX`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow, store-overflow
pub fn fix(mut m: Next) -> Outcome {
    let top = m.pop_real()?;
    m.push(Adst, truncate(top, signed(16))?)?;
    m.done()
}

/// Adds two reals.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] + EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/plusev`
/// - Form: `PLUSEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn plusev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push_real(left + right)?;
    m.done()
}

/// Subtracts the top real from the one below.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] - EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/minusev`
/// - Form: `MINUSEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn minusev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push_real(left - right)?;
    m.done()
}

/// Multiplies two reals.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] * EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/multev`
/// - Form: `MULTEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn multev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push_real(left * right)?;
    m.done()
}

/// Divides the lower real by the top one.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] / EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/divev`
/// - Form: `DIVEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, divide-by-zero, overflow
pub fn divev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push_real(real_quotient(left, right)?)?;
    m.done()
}

/// Changes a real's sign.
///
/// `EVST[EVSP-1] := -EVST[EVSP-1]`
///
/// - Id: `aarhus/negev`
/// - Form: `NEGEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn negev(mut m: Next) -> Outcome {
    let top = m.pop_real()?;
    m.push_real(-top)?;
    m.done()
}

/// Gives a real's absolute value.
///
/// `EVST[EVSP-1] := abs(EVST[EVSP-1])`
///
/// - Id: `aarhus/absev`
/// - Form: `ABSEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, overflow
pub fn absev(mut m: Next) -> Outcome {
    let top = m.pop_real()?;
    m.push_real(top.abs())?;
    m.done()
}
