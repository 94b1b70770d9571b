//! Constants, and rearranging the tops of the stacks.

use crate::aarhus::Stack::{Adst, Evst};
use crate::aarhus::{Next, Outcome};

/// Pushes a constant on ADST.
///
/// `ADST[ADSP] := N; ADSP := ADSP + 1`
///
/// - Id: `aarhus/ln`
/// - Form: `LN N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: store-overflow
pub fn ln(mut m: Next, n: i64) -> Outcome {
    m.push(Adst, n)?;
    m.done()
}

/// Pushes a copy of the top of ADST.
///
/// `ADST[ADSP] := ADST[ADSP-1]; ADSP := ADSP + 1`
///
/// - Id: `aarhus/double`
/// - Form: `DOUBLE`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn double(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top)?;
    m.push(Adst, top)?;
    m.done()
}

/// Drops the top of ADST.
///
/// `ADSP := ADSP - 1`
///
/// - Id: `aarhus/delete`
/// - Form: `DELETE`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn delete(mut m: Next) -> Outcome {
    m.pop(Adst)?;
    m.done()
}

/// Exchanges the two top elements of ADST.
///
/// `I := ADST[ADSP-1]; ADST[ADSP-1] := ADST[ADSP-2]; ADST[ADSP-2] := I`
///
/// - Id: `aarhus/switch`
/// - Form: `SWITCH`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
/// - Erratum: `aarhus/errata/switch-temporary`
pub fn switch(mut m: Next) -> Outcome {
    let (lower, top) = m.pop_two(Adst)?;
    m.push(Adst, top)?;
    m.push(Adst, lower)?;
    m.done()
}

/// Exchanges the two top elements of EVST.
///
/// `S := EVST[EVSP-1]; EVST[EVSP-1] := EVST[EVSP-2]; EVST[EVSP-2] := S`
///
/// - Id: `aarhus/switchev`
/// - Form: `SWITCHEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn switchev(mut m: Next) -> Outcome {
    let (lower, top) = m.pop_two(Evst)?;
    m.push(Evst, top)?;
    m.push(Evst, lower)?;
    m.done()
}

/// Does nothing. It pads the code so that an argument of two bytes starts at an even address.
///
/// `;`
///
/// - Id: `aarhus/noop`
/// - Form: `NOOP`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
pub fn noop(m: Next) -> Outcome {
    m.done()
}
