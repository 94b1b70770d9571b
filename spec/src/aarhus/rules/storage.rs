//! Loads, stores and moves between the three stacks.

use crate::aarhus::Stack::{Adst, Evst, Rust};
use crate::aarhus::{Level, Next, Outcome};

/// Pops ADST into a variable.
///
/// `RUST[DISPLAY[BN] + ON] := ADST[ADSP-1]; ADSP := ADSP - 1`
///
/// - Id: `aarhus/sadi`
/// - Form: `SADI BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
pub fn sadi(mut m: Next, bn: Level, on: i64) -> Outcome {
    let value = m.pop(Adst)?;
    m.store(m.couple(bn, on), value)?;
    m.done()
}

/// Pushes the low 16 bits of a variable on ADST.
///
/// `ADST[ADSP] := RUST[DISPLAY[BN] + ON]; ADSP := ADSP + 1`
///
/// - Id: `aarhus/ladi`
/// - Form: `LADI BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-address, store-overflow
pub fn ladi(mut m: Next, bn: Level, on: i64) -> Outcome {
    m.push(Adst, m.rust(m.couple(bn, on))?)?;
    m.done()
}

/// Replaces the address on top of ADST by the low 16 bits of the word there.
///
/// `ADST[ADSP-1] := RUST[ADST[ADSP-1]]`
///
/// - Id: `aarhus/lad`
/// - Form: `LAD`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
pub fn lad(mut m: Next) -> Outcome {
    let address = m.pop(Adst)?;
    m.push(Adst, m.rust(address)?)?;
    m.done()
}

/// Stores the top of ADST at the address below it.
///
/// `RUST[ADST[ADSP-2]] := ADST[ADSP-1]; ADSP := ADSP - 2`
///
/// - Id: `aarhus/sad`
/// - Form: `SAD`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
pub fn sad(mut m: Next) -> Outcome {
    let (address, value) = m.pop_two(Adst)?;
    m.store(address, value)?;
    m.done()
}

/// Pops EVST into a variable.
///
/// `RUST[DISPLAY[BN] + ON] := EVST[EVSP-1]; EVSP := EVSP - 1`
///
/// - Id: `aarhus/sevi`
/// - Form: `SEVI BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
pub fn sevi(mut m: Next, bn: Level, on: i64) -> Outcome {
    let word = m.pop(Evst)?;
    m.store(m.couple(bn, on), word)?;
    m.done()
}

/// Pushes a variable on EVST.
///
/// `EVST[EVSP] := RUST[DISPLAY[BN] + ON]; EVSP := EVSP + 1`
///
/// - Id: `aarhus/levi`
/// - Form: `LEVI BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: bad-address, store-overflow
pub fn levi(mut m: Next, bn: Level, on: i64) -> Outcome {
    m.push(Evst, m.rust(m.couple(bn, on))?)?;
    m.done()
}

/// Stores the top of EVST at the address on top of ADST.
///
/// `RUST[ADST[ADSP-1]] := EVST[EVSP-1]; ADSP := ADSP - 1; EVSP := EVSP - 1`
///
/// - Id: `aarhus/sev`
/// - Form: `SEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
pub fn sev(mut m: Next) -> Outcome {
    let (word, address) = (m.pop(Evst)?, m.pop(Adst)?);
    m.store(address, word)?;
    m.done()
}

/// Pops an address off ADST, and pushes the word there on EVST.
///
/// `EVST[EVSP] := RUST[ADST[ADSP-1]]; EVSP := EVSP + 1; ADSP := ADSP - 1`
///
/// - Id: `aarhus/lev`
/// - Form: `LEV`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address, store-overflow
pub fn lev(mut m: Next) -> Outcome {
    let address = m.pop(Adst)?;
    m.push(Evst, m.rust(address)?)?;
    m.done()
}

/// Moves the top of EVST to ADST, which keeps its low 16 bits.
///
/// `ADST[ADSP] := EVST[EVSP-1]; ADSP := ADSP + 1; EVSP := EVSP - 1`
///
/// - Id: `aarhus/la`
/// - Form: `LA`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn la(mut m: Next) -> Outcome {
    let word = m.pop(Evst)?;
    m.push(Adst, word)?;
    m.done()
}

/// Moves the top of ADST to EVST, and extends its sign.
///
/// `EVST[EVSP] := ADST[ADSP-1]; EVSP := EVSP + 1; ADSP := ADSP - 1`
///
/// - Id: `aarhus/sa`
/// - Form: `SA`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn sa(mut m: Next) -> Outcome {
    let value = m.pop(Adst)?;
    m.push(Evst, value)?;
    m.done()
}

/// Pushes a variable's address. It need not lie in RUST, since an index may still be added to it.
///
/// `ADST[ADSP] := DISPLAY[BN] + ON; ADSP := ADSP + 1`
///
/// - Id: `aarhus/ladr`
/// - Form: `LADR BN ON`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: overflow, store-overflow
pub fn ladr(mut m: Next, bn: Level, on: i64) -> Outcome {
    m.push_integer(m.couple(bn, on))?;
    m.done()
}

/// Copies N words. The destination is on top, the other way round from `SAD`. The copy runs upward, so a destination
/// just above its source is filled with repeats.
///
/// `D := ADST[ADSP-1]; S := ADST[ADSP-2]; ADSP := ADSP - 2;`
/// `for I := 0 to N - 1 do RUST[D+I] := RUST[S+I]`
///
/// - Id: `aarhus/sadv`
/// - Form: `SADV N`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, bad-address
/// - Erratum: `aarhus/errata/vector-index`
pub fn sadv(mut m: Next, n: i64) -> Outcome {
    let (s, d) = m.pop_two(Adst)?;
    for i in 0..n {
        m.store(d + i, m.rust(s + i)?)?;
    }
    m.done()
}

/// Moves the top of ADST to RUST, where it becomes a parameter of the call under way.
///
/// `RUST[RUSP] := ADST[ADSP-1]; RUSP := RUSP + 1; ADSP := ADSP - 1`
///
/// - Id: `aarhus/mvadru`
/// - Form: `MVADRU`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn mvadru(mut m: Next) -> Outcome {
    let value = m.pop(Adst)?;
    m.push(Rust, value)?;
    m.done()
}

/// Moves the top of EVST to RUST. A procedure word is passed on in this way, since ADST would cut it.
///
/// `RUST[RUSP] := EVST[EVSP-1]; RUSP := RUSP + 1; EVSP := EVSP - 1`
///
/// - Id: `aarhus/mvevru`
/// - Form: `MVEVRU`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix A
/// - Traps: stack-underflow, store-overflow
pub fn mvevru(mut m: Next) -> Outcome {
    let word = m.pop(Evst)?;
    m.push(Rust, word)?;
    m.done()
}
