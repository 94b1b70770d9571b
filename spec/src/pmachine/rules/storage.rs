//! Table 2.2: loading and storing.

use crate::pmachine::{Next, Outcome, Type, Value};

/// Pushes the cell at an absolute address.
///
/// `SP := SP + 1; STORE[SP] := STORE[q]`
///
/// - Id: `pmachine/ldo`
/// - Form: `ldo T q`
/// - Condition: q ∈ [0, maxstr] → (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.2, p. 12
/// - Traps: store-overflow, bad-address, type-mismatch, undefined-value
pub fn ldo(mut m: Next, t: Option<Type>, q: i64) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let value = m.cell(q).typed(t)?;
    m.store(m.sp, value)?;
    m.done()
}

/// Pushes a constant. An integer that is too wide for `int-bits` is narrowed like any result.
///
/// `SP := SP + 1; STORE[SP] := q`
///
/// - Id: `pmachine/ldc`
/// - Form: `ldc T q`
/// - Condition: type(q) = T → (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.2, p. 12
/// - Traps: store-overflow, overflow
pub fn ldc(mut m: Next, q: Value) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let value = if let Value::Integer(n) = q { m.whole(Type::Integer, n)? } else { q };
    m.store(m.sp, value)?;
    m.done()
}

/// Replaces the address on top of the stack by the cell that it names.
///
/// `STORE[SP] := STORE[STORE[SP]]`
///
/// - Id: `pmachine/ind`
/// - Form: `ind T`
/// - Condition: (a) → (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.2, p. 12
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-address
pub fn ind(mut m: Next, t: Option<Type>) -> Outcome {
    let source = m.stack(m.sp).pointer(t)?;
    let value = m.cell(source).typed(t)?;
    m.store(m.sp, value)?;
    m.done()
}

/// Pops the top of the stack into the cell at an absolute address.
///
/// `STORE[q] := STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/sro`
/// - Form: `sro T q`
/// - Condition: (T), q ∈ [0, maxstr]
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.2, p. 12
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-address
pub fn sro(mut m: Next, t: Option<Type>, q: i64) -> Outcome {
    let value = m.stack(m.sp).typed(t)?;
    m.store(q, value)?;
    m.sp -= 1;
    m.done()
}

/// Stores the top of the stack at the address below it.
///
/// `STORE[STORE[SP-1]] := STORE[SP]; SP := SP - 2`
///
/// - Id: `pmachine/sto`
/// - Form: `sto T`
/// - Condition: (a, T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.2, p. 12
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-address
pub fn sto(mut m: Next, t: Option<Type>) -> Outcome {
    let value = m.stack(m.sp).typed(t)?;
    let target = m.stack(m.sp - 1).pointer(t)?;
    m.store(target, value)?;
    m.sp -= 2;
    m.done()
}
