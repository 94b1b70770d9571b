//! Sets and packed fields, on EVST. Element k of a set is bit k, and W, the number of the highest bit, is 63.

use crate::aarhus::Stack::{Adst, Evst};
use crate::aarhus::{Next, Outcome, Word};
use crate::{Fault, Trap};

const W: i64 = 63;

/// Gives the intersection of two sets.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] ∧ EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/andev`
/// - Form: `ANDEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn andev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Evst)?;
    m.push(Evst, left & right)?;
    m.done()
}

/// Gives the union of two sets.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] ∨ EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/orev`
/// - Form: `OREV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn orev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Evst)?;
    m.push(Evst, left | right)?;
    m.done()
}

/// Pops an element off ADST, and puts it into the set on top of EVST.
///
/// `EVST[EVSP-1] := EVST[EVSP-1] ∨ [ADST[ADSP-1]]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/setbit`
/// - Form: `SETBIT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, out-of-range
pub fn setbit(mut m: Next) -> Outcome {
    let (set, element) = (m.pop(Evst)?, m.pop(Adst)?);
    m.push(Evst, set | singleton(element)?)?;
    m.done()
}

/// Pops a set, and tells whether it has the element on top of ADST.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] in EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/testbit`
/// - Form: `TESTBIT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, out-of-range
pub fn testbit(mut m: Next) -> Outcome {
    let (element, set) = (m.pop(Adst)?, m.pop(Evst)?);
    m.push(Adst, set & singleton(element)? != 0)?;
    m.done()
}

/// Pops a set, and tells whether it has a constant element.
///
/// `ADST[ADSP] := C in EVST[EVSP-1]; ADSP := ADSP + 1; EVSP := EVSP - 1`
///
/// - Id: `aarhus/testbitc`
/// - Form: `TESTBITC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, out-of-range, store-overflow
pub fn testbitc(mut m: Next, c: i64) -> Outcome {
    let set = m.pop(Evst)?;
    m.push(Adst, set & singleton(c)? != 0)?;
    m.done()
}

/// Packs the low J bits of the top word into the word below, I bits from its upper end.
///
/// `EVST[EVSP-2]⟨W-I, W-I-J+1⟩ := EVST[EVSP-1]⟨J-1, 0⟩; EVSP := EVSP - 1`
///
/// - Id: `aarhus/mskin`
/// - Form: `MSKIN I J`
/// - Condition: I ≥ 0, J ≥ 1, I + J ≤ W + 1
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-operand
/// - Erratum: `aarhus/errata/mskin-range`
pub fn mskin(mut m: Next, i: i64, j: i64) -> Outcome {
    let (record, value) = m.pop_two(Evst)?;
    let low = lowest_bit(i, j)?;
    let field = ones(j) << low;
    m.push(Evst, (record & !field) | ((value << low) & field))?;
    m.done()
}

/// Unpacks the field that lies I bits from the upper end of the top word. With a negative J the field has a sign.
///
/// `EVST[EVSP-1] := EVST[EVSP-1]⟨W-I, W-I-abs(J)+1⟩; if J < 0 then extend the sign`
///
/// - Id: `aarhus/mskout`
/// - Form: `MSKOUT I J`
/// - Condition: I ≥ 0, J ≠ 0, I + abs(J) ≤ W + 1
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-operand
pub fn mskout(mut m: Next, i: i64, j: i64) -> Outcome {
    let record = m.pop(Evst)?;
    let low = lowest_bit(i, j.abs())?;
    let signed = (record << i) >> (i + low);
    m.push(Evst, if j < 0 { signed } else { signed & ones(j) })?;
    m.done()
}

/// Tells whether the lower set is a subset of the top one. The answer stays on EVST, so `LA` must follow.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] ⊆ EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/incl`
/// - Form: `INCL`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
/// - Erratum: `aarhus/errata/strict-inclusion`
pub fn incl(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Evst)?;
    m.push(Evst, left & !right == 0)?;
    m.done()
}

/// Tells whether the lower set is a superset of the top one. The answer stays on EVST, so `LA` must follow.
///
/// `EVST[EVSP-2] := EVST[EVSP-2] ⊇ EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/excl`
/// - Form: `EXCL`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
/// - Erratum: `aarhus/errata/strict-inclusion`
pub fn excl(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Evst)?;
    m.push(Evst, right & !left == 0)?;
    m.done()
}

/// `[element]`
fn singleton(element: i64) -> Result<Word, Fault> {
    if !(0..=W).contains(&element) {
        return Err(Trap::OutOfRange.because(format_args!("a set element from 0 to {W}"), element));
    }
    Ok(1 << element)
}

/// `W - I - width + 1`, for a field that must lie inside the word.
fn lowest_bit(i: i64, width: i64) -> Result<i64, Fault> {
    if i < 0 || width < 1 || i + width > W + 1 {
        let found = format!("one of {width} bits, {i} from the upper end");
        return Err(Trap::BadOperand.because("a field inside the word", found));
    }
    Ok(W - i - width + 1)
}

/// A word whose low `width` bits are set.
fn ones(width: i64) -> Word {
    (u64::MAX >> (W + 1 - width)).cast_signed()
}
