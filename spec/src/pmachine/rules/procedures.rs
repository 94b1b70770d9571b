//! Tables 2.11 to 2.13: frames, calls and returns.
//!
//! A frame starts at MP with five cells: the result, the static link, the dynamic link, the saved EP and the return
//! address. The parameters and the local variables follow.

use crate::pmachine::{Next, Outcome, Type};

/// Pushes cell q of the frame that lies p static links away.
///
/// `SP := SP + 1; STORE[SP] := STORE[base(p, MP) + q]`
///
/// - Id: `pmachine/lod`
/// - Form: `lod T p q`
/// - Condition: → (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.11, p. 42
/// - Traps: store-overflow, bad-address, type-mismatch, undefined-value
pub fn lod(mut m: Next, t: Option<Type>, p: i64, q: i64) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let value = m.cell(m.base(p, m.mp)? + q).typed(t)?;
    m.store(m.sp, value)?;
    m.done()
}

/// Pushes the address of cell q of the frame that lies p static links away.
///
/// `SP := SP + 1; STORE[SP] := base(p, MP) + q`
///
/// - Id: `pmachine/lda`
/// - Form: `lda p q`
/// - Condition: → (a)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.11, p. 42
/// - Traps: store-overflow, bad-address, type-mismatch, undefined-value, overflow
pub fn lda(mut m: Next, p: i64, q: i64) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let address = m.whole(Type::Address, m.base(p, m.mp)? + q)?;
    m.store(m.sp, address)?;
    m.done()
}

/// Pops the top of the stack into cell q of the frame that lies p static links away.
///
/// `STORE[base(p, MP) + q] := STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/str`
/// - Form: `str T p q`
/// - Condition: (T)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.11, p. 42
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-address
/// - Erratum: `pmachine/errata/str-condition`
pub fn str(mut m: Next, t: Option<Type>, p: i64, q: i64) -> Outcome {
    let value = m.stack(m.sp).typed(t)?;
    m.store(m.base(p, m.mp)? + q, value)?;
    m.sp -= 1;
    m.done()
}

/// Begins a call by laying down a mark: the static link, which is the frame p links away, the dynamic link and EP. The
/// cells for the result and the return address keep what they held.
///
/// `STORE[SP+2] := base(p, MP); STORE[SP+3] := MP; STORE[SP+4] := EP; SP := SP + 5`
///
/// - Id: `pmachine/mst`
/// - Form: `mst p`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.12, p. 47
/// - Traps: store-overflow, bad-address, type-mismatch, undefined-value
pub fn mst(mut m: Next, p: i64) -> Outcome {
    m.grow(m.sp + 2, m.link(m.base(p, m.mp)?)?)?;
    m.grow(m.sp + 3, m.link(m.mp)?)?;
    m.grow(m.sp + 4, m.link(m.ep)?)?;
    m.set_sp(m.sp + 5)?;
    m.done()
}

/// Calls the procedure at q, whose mark lies under p cells of parameters.
///
/// `MP := SP - (p + 4); STORE[MP+4] := PC; PC := q`
///
/// - Id: `pmachine/cup`
/// - Form: `cup p q`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.12, p. 47
/// - Traps: stack-underflow, bad-jump
pub fn cup(mut m: Next, p: i64, q: i64) -> Outcome {
    m.set_mp(m.sp - (p + 4))?;
    m.store(m.mp + 4, m.link(m.pc)?)?;
    m.jump(q)?;
    m.done()
}

/// Makes the current frame p cells long, the mark included. Nothing is cleared.
///
/// `SP := MP + p - 1`
///
/// - Id: `pmachine/ssp`
/// - Form: `ssp p`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.12, p. 47
/// - Traps: store-overflow, stack-underflow
pub fn ssp(mut m: Next, p: i64) -> Outcome {
    m.set_sp(m.mp + p - 1)?;
    m.done()
}

/// Reserves p cells above SP for operands, and checks that they stay clear of the heap.
///
/// `EP := SP + p; if EP ≥ NP then error('store overflow') fi`
///
/// - Id: `pmachine/sep`
/// - Form: `sep p`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.12, p. 47
/// - Traps: store-overflow
pub fn sep(mut m: Next, p: i64) -> Outcome {
    m.set_ep(m.sp + p)?;
    m.done()
}

/// Returns from a function. The first cell of its frame stays on the stack as the result.
///
/// `SP := MP; PC := STORE[MP+4]; EP := STORE[MP+3];`
/// `if EP ≥ NP then error('store overflow') fi; MP := STORE[MP+2]`
///
/// - Id: `pmachine/retf`
/// - Form: `retf`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.13, p. 48
/// - Traps: stack-underflow, store-overflow, bad-address, type-mismatch, undefined-value, bad-jump
pub fn retf(mut m: Next) -> Outcome {
    m.set_sp(m.mp)?;
    m.jump(m.cell(m.mp + 4).address()?)?;
    m.set_ep(m.cell(m.mp + 3).address()?)?;
    m.mp = m.cell(m.mp + 2).address()?;
    m.done()
}

/// Returns from a procedure. Its whole frame is popped.
///
/// `SP := MP - 1; PC := STORE[MP+4]; EP := STORE[MP+3];`
/// `if EP ≥ NP then error('store overflow') fi; MP := STORE[MP+2]`
///
/// - Id: `pmachine/retp`
/// - Form: `retp`
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.13, p. 48
/// - Traps: stack-underflow, store-overflow, bad-address, type-mismatch, undefined-value, bad-jump
pub fn retp(mut m: Next) -> Outcome {
    m.set_sp(m.mp - 1)?;
    m.jump(m.cell(m.mp + 4).address()?)?;
    m.set_ep(m.cell(m.mp + 3).address()?)?;
    m.mp = m.cell(m.mp + 2).address()?;
    m.done()
}
