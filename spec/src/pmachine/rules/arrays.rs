//! Tables 2.6 to 2.10: indexing, descriptors and the heap.

use crate::Trap;
use crate::arithmetic::Wide;
use crate::pmachine::access::wide;
use crate::pmachine::{Next, Outcome, Type};

/// The types that `inc` and `dec` take.
const COUNTABLE: [Type; 3] = [Type::Integer, Type::Address, Type::Character];

/// Advances an address by an index, each step of which is q cells.
///
/// `STORE[SP-1] := STORE[SP-1] + STORE[SP] * q; SP := SP - 1`
///
/// - Id: `pmachine/ixa`
/// - Form: `ixa q`
/// - Condition: (a, i) → (a)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.6, p. 22
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
/// - Erratum: `pmachine/errata/ixa-condition`
pub fn ixa(mut m: Next, q: i64) -> Outcome {
    let (start, index) = (m.stack(m.sp - 1).address()?, m.stack(m.sp).integer()?);
    let element = m.whole(Type::Address, Wide::from(start) + Wide::from(index) * Wide::from(q))?;
    m.store(m.sp - 1, element)?;
    m.sp -= 1;
    m.done()
}

/// Adds a constant to the top of the stack.
///
/// `STORE[SP] := STORE[SP] + q`
///
/// - Id: `pmachine/inc`
/// - Form: `inc T q`
/// - Condition: (T), type(q) = i → (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.7, p. 23
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
/// - Erratum: `pmachine/errata/inc-dec-operand`
pub fn inc(mut m: Next, t: Option<Type>, q: i64) -> Outcome {
    let (t, value) = m.stack(m.sp).among(t, "an integer, an address or a character", &COUNTABLE)?;
    m.store(m.sp, m.whole(t, wide(value) + Wide::from(q))?)?;
    m.done()
}

/// Subtracts a constant from the top of the stack.
///
/// `STORE[SP] := STORE[SP] - q`
///
/// - Id: `pmachine/dec`
/// - Form: `dec T q`
/// - Condition: (T), type(q) = i → (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.7, p. 23
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
/// - Erratum: `pmachine/errata/inc-dec-operand`
pub fn dec(mut m: Next, t: Option<Type>, q: i64) -> Outcome {
    let (t, value) = m.stack(m.sp).among(t, "an integer, an address or a character", &COUNTABLE)?;
    m.store(m.sp, m.whole(t, wide(value) - Wide::from(q))?)?;
    m.done()
}

/// Traps unless the integer on top of the stack lies between two bounds. The integer stays.
///
/// `if STORE[SP] < p or STORE[SP] > q then error('value out of range') fi`
///
/// - Id: `pmachine/chk`
/// - Form: `chk p q`
/// - Condition: (i) → (i)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.8, p. 23
/// - Traps: stack-underflow, type-mismatch, undefined-value, out-of-range
/// - Erratum: `pmachine/errata/chk-condition`
pub fn chk(m: Next, p: i64, q: i64) -> Outcome {
    let value = m.stack(m.sp).integer()?;
    if value < p || value > q {
        return Err(Trap::OutOfRange.because(format_args!("a value from {p} to {q}"), value));
    }
    m.done()
}

/// Pushes a copy of the top of the stack.
///
/// `SP := SP + 1; STORE[SP] := STORE[SP-1]`
///
/// - Id: `pmachine/dpl`
/// - Form: `dpl T`
/// - Condition: (T) → (T, T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.9, p. 27
/// - Traps: store-overflow, stack-underflow, type-mismatch, undefined-value
pub fn dpl(mut m: Next, t: Option<Type>) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let value = m.stack(m.sp - 1).typed(t)?;
    m.store(m.sp, value)?;
    m.done()
}

/// Pushes field q of the array descriptor whose address lies under the two values on top of the stack.
///
/// `SP := SP + 1; STORE[SP] := STORE[STORE[SP-3] + q]`
///
/// - Id: `pmachine/ldd`
/// - Form: `ldd q`
/// - Condition: (a, T₁, T₂) → (a, T₁, T₂, i)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.9, p. 27
/// - Traps: store-overflow, stack-underflow, type-mismatch, undefined-value, bad-address
/// - Erratum: `pmachine/errata/ldd-bracket`
pub fn ldd(mut m: Next, q: i64) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let descriptor = m.stack(m.sp - 3).address()?;
    m.stack(m.sp - 2).defined()?;
    m.stack(m.sp - 1).defined()?;
    let field = m.cell(descriptor + q).typed(Some(Type::Integer))?;
    m.store(m.sp, field)?;
    m.done()
}

/// Slides the top of the stack down over the value below it.
///
/// `STORE[SP-1] := STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/sli`
/// - Form: `sli T`
/// - Condition: (T₁, T₂) → (T₂)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.9, p. 27
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn sli(mut m: Next, t: Option<Type>) -> Outcome {
    let value = m.stack(m.sp).typed(t)?;
    let covered = m.stack(m.sp - 1);
    if t.is_some() {
        covered.defined()?
    } else {
        covered.anything()?
    };
    m.store(m.sp - 1, value)?;
    m.sp -= 1;
    m.done()
}

/// Takes as many cells from the heap as the top of the stack says, and stores their start in the pointer whose address
/// lies below. The cells are not cleared.
///
/// `if NP - STORE[SP] ≤ EP then error('store overflow')`
/// `else NP := NP - STORE[SP]; STORE[STORE[SP-1]] := NP; SP := SP - 2 fi`
///
/// - Id: `pmachine/new`
/// - Form: `new`
/// - Condition: (a, i)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.10, p. 29
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-operand, store-overflow, bad-address
pub fn new(mut m: Next) -> Outcome {
    let size = m.stack(m.sp).size()?;
    if m.np.saturating_sub(size) <= m.ep {
        let room = format_args!("room for {size} cells between EP and NP");
        return Err(Trap::StoreOverflow.because(room, format_args!("EP at {} and NP at {}", m.ep, m.np)));
    }
    m.np -= size;
    let pointer = m.stack(m.sp - 1).address()?;
    m.store(pointer, m.link(m.np)?)?;
    m.sp -= 2;
    m.done()
}
