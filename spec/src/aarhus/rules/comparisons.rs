//! Comparisons. Each leaves FALSE or TRUE on ADST.

use crate::Fault;
use crate::aarhus::Stack::{Adst, Evst};
use crate::aarhus::{Next, Outcome};

/// Tells whether the lower integer is less than the top one.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] < ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/lt`
/// - Form: `LT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn lt(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push(Adst, left < right)?;
    m.done()
}

/// Tells whether the lower integer is greater than the top one.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] > ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/gt`
/// - Form: `GT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn gt(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push(Adst, left > right)?;
    m.done()
}

/// Tells whether the lower integer is at most the top one.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] ≤ ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/le`
/// - Form: `LE`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
/// - Erratum: `aarhus/errata/strict-comparisons`
pub fn le(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push(Adst, left <= right)?;
    m.done()
}

/// Tells whether the lower integer is at least the top one.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] ≥ ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/ge`
/// - Form: `GE`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
/// - Erratum: `aarhus/errata/strict-comparisons`
pub fn ge(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push(Adst, left >= right)?;
    m.done()
}

/// Tells whether the lower integer is equal to the top one.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] = ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/eq`
/// - Form: `EQ`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn eq(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push(Adst, left == right)?;
    m.done()
}

/// Tells whether the lower integer is different from the top one.
///
/// `ADST[ADSP-2] := ADST[ADSP-2] ≠ ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/ne`
/// - Form: `NE`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn ne(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Adst)?;
    m.push(Adst, left != right)?;
    m.done()
}

/// Tells whether an integer is less than a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] < C`
///
/// - Id: `aarhus/ltc`
/// - Form: `LTC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn ltc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top < c)?;
    m.done()
}

/// Tells whether an integer is greater than a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] > C`
///
/// - Id: `aarhus/gtc`
/// - Form: `GTC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn gtc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top > c)?;
    m.done()
}

/// Tells whether an integer is at most a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] ≤ C`
///
/// - Id: `aarhus/lec`
/// - Form: `LEC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn lec(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top <= c)?;
    m.done()
}

/// Tells whether an integer is at least a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] ≥ C`
///
/// - Id: `aarhus/gec`
/// - Form: `GEC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn gec(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top >= c)?;
    m.done()
}

/// Tells whether an integer is equal to a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] = C`
///
/// - Id: `aarhus/eqc`
/// - Form: `EQC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn eqc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top == c)?;
    m.done()
}

/// Tells whether an integer is different from a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] ≠ C`
///
/// - Id: `aarhus/nec`
/// - Form: `NEC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow
pub fn nec(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push(Adst, top != c)?;
    m.done()
}

/// Tells whether the lower real is less than the top one.
///
/// `ADST[ADSP] := EVST[EVSP-2] < EVST[EVSP-1]; EVSP := EVSP - 2; ADSP := ADSP + 1`
///
/// - Id: `aarhus/ltev`
/// - Form: `LTEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn ltev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push(Adst, left < right)?;
    m.done()
}

/// Tells whether the lower real is greater than the top one.
///
/// `ADST[ADSP] := EVST[EVSP-2] > EVST[EVSP-1]; EVSP := EVSP - 2; ADSP := ADSP + 1`
///
/// - Id: `aarhus/gtev`
/// - Form: `GTEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn gtev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push(Adst, left > right)?;
    m.done()
}

/// Tells whether the lower real is at most the top one.
///
/// `ADST[ADSP] := EVST[EVSP-2] ≤ EVST[EVSP-1]; EVSP := EVSP - 2; ADSP := ADSP + 1`
///
/// - Id: `aarhus/leev`
/// - Form: `LEEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
/// - Erratum: `aarhus/errata/strict-comparisons`
pub fn leev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push(Adst, left <= right)?;
    m.done()
}

/// Tells whether the lower real is at least the top one.
///
/// `ADST[ADSP] := EVST[EVSP-2] ≥ EVST[EVSP-1]; EVSP := EVSP - 2; ADSP := ADSP + 1`
///
/// - Id: `aarhus/geev`
/// - Form: `GEEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
/// - Erratum: `aarhus/errata/strict-comparisons`
pub fn geev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two_reals()?;
    m.push(Adst, left >= right)?;
    m.done()
}

/// Tells whether two words have the same bits. It serves sets as well as reals, so 0.0 and -0.0 differ.
///
/// `ADST[ADSP] := EVST[EVSP-2] = EVST[EVSP-1]; EVSP := EVSP - 2; ADSP := ADSP + 1`
///
/// - Id: `aarhus/eqev`
/// - Form: `EQEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn eqev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Evst)?;
    m.push(Adst, left == right)?;
    m.done()
}

/// Tells whether two words differ in some bit.
///
/// `ADST[ADSP] := EVST[EVSP-2] ≠ EVST[EVSP-1]; EVSP := EVSP - 2; ADSP := ADSP + 1`
///
/// - Id: `aarhus/neev`
/// - Form: `NEEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn neev(mut m: Next) -> Outcome {
    let (left, right) = m.pop_two(Evst)?;
    m.push(Adst, left != right)?;
    m.done()
}

/// Tells whether two vectors of N words are equal.
///
/// `BOO := FALSE; J := ADST[ADSP-1]; K := ADST[ADSP-2]; ADSP := ADSP - 1;`
/// `for I := 0 to N - 1 do if RUST[J+I] ≠ RUST[K+I] then goto 1;`
/// `BOO := TRUE; 1: ADST[ADSP-1] := BOO`
///
/// - Id: `aarhus/eqv`
/// - Form: `EQV N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
/// - Erratum: `aarhus/errata/vector-index`
pub fn eqv(mut m: Next, n: i64) -> Outcome {
    let (k, j) = m.pop_two(Adst)?;
    m.push(Adst, !differ(&m, j, k, n)?)?;
    m.done()
}

/// Tells whether two vectors of N words differ.
///
/// `BOO := TRUE; J := ADST[ADSP-1]; K := ADST[ADSP-2]; ADSP := ADSP - 1;`
/// `for I := 0 to N - 1 do if RUST[J+I] ≠ RUST[K+I] then goto 1;`
/// `BOO := FALSE; 1: ADST[ADSP-1] := BOO`
///
/// - Id: `aarhus/nev`
/// - Form: `NEV N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
pub fn nev(mut m: Next, n: i64) -> Outcome {
    let (k, j) = m.pop_two(Adst)?;
    m.push(Adst, differ(&m, j, k, n)?)?;
    m.done()
}

/// The loop of `EQV` and `NEV`, which reads nothing past the first difference.
fn differ(m: &Next, j: i64, k: i64, n: i64) -> Result<bool, Fault> {
    for i in 0..n {
        if m.rust(j + i)? != m.rust(k + i)? {
            return Ok(true);
        }
    }
    Ok(false)
}
