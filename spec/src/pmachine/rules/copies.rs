//! Table 2.14: block copies for value parameters.

use crate::arithmetic::Wide;
use crate::pmachine::{Next, Outcome, Type};

/// Replaces the address on top of the stack by the q cells that start there, defined or not. The copy runs backward, so
/// the address is overwritten last.
///
/// `for i := q - 1 down to 0 do STORE[SP+i] := STORE[STORE[SP] + i] od; SP := SP + q - 1`
///
/// - Id: `pmachine/movs`
/// - Form: `movs q`
/// - Condition: (a)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.14, p. 50
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-address, store-overflow
pub fn movs(mut m: Next, q: i64) -> Outcome {
    let source = m.stack(m.sp).address()?;
    for i in (0..q).rev() {
        m.grow(m.sp + i, m.cell(source + i).anything()?)?;
    }
    m.sp += q - 1;
    m.done()
}

/// Copies the array whose descriptor is at cell q of the frame onto the stack, and points the descriptor at the copy. A
/// descriptor starts with the fictitious start address, the size and the subtrahend.
///
/// `for i := 1 to STORE[MP+q+1] do STORE[SP+i] := STORE[STORE[MP+q] + STORE[MP+q+2] + i - 1] od;`
/// `STORE[MP+q] := SP + 1 - STORE[MP+q+2]; SP := SP + STORE[MP+q+1]`
///
/// - Id: `pmachine/movd`
/// - Form: `movd q`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.14, p. 50
/// - Traps: bad-address, type-mismatch, undefined-value, bad-operand, store-overflow, overflow
/// - Erratum: `pmachine/errata/movd-descriptor`
pub fn movd(mut m: Next, q: i64) -> Outcome {
    let (start, size, subtrahend) = (m.mp + q, m.mp + q + 1, m.mp + q + 2);
    for i in 1..=m.cell(size).size()? {
        let source = (m.cell(start).address()? + i - 1).saturating_add(m.cell(subtrahend).integer()?);
        m.grow(m.sp + i, m.cell(source).anything()?)?;
    }
    m.store(start, m.whole(Type::Address, Wide::from(m.sp + 1) - Wide::from(m.cell(subtrahend).integer()?))?)?;
    m.set_sp(m.sp.saturating_add(m.cell(size).size()?))?;
    m.done()
}
