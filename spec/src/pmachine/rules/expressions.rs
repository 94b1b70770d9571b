//! Table 2.1: arithmetic, logic and comparison.

use crate::arithmetic::{finite, quotient, real_quotient};
use crate::pmachine::access::{Numbers, numeric, wide};
use crate::pmachine::{Next, Outcome, Type, Value};

/// Adds the two numbers on top of the stack.
///
/// `STORE[SP-1] := STORE[SP-1] + STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/add`
/// - Form: `add N`
/// - Condition: (N, N) → (N)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
pub fn add(mut m: Next, n: Option<Type>) -> Outcome {
    let sum = match m.numbers(n)? {
        Numbers::Whole(t, left, right) => m.whole(t, left + right)?,
        Numbers::Real(left, right) => Value::Real(finite(left + right)?),
    };
    m.store(m.sp - 1, sum)?;
    m.sp -= 1;
    m.done()
}

/// Subtracts the top of the stack from the number below it.
///
/// `STORE[SP-1] := STORE[SP-1] - STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/sub`
/// - Form: `sub N`
/// - Condition: (N, N) → (N)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
pub fn sub(mut m: Next, n: Option<Type>) -> Outcome {
    let difference = match m.numbers(n)? {
        Numbers::Whole(t, left, right) => m.whole(t, left - right)?,
        Numbers::Real(left, right) => Value::Real(finite(left - right)?),
    };
    m.store(m.sp - 1, difference)?;
    m.sp -= 1;
    m.done()
}

/// Multiplies the two numbers on top of the stack.
///
/// `STORE[SP-1] := STORE[SP-1] * STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/mul`
/// - Form: `mul N`
/// - Condition: (N, N) → (N)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
pub fn mul(mut m: Next, n: Option<Type>) -> Outcome {
    let product = match m.numbers(n)? {
        Numbers::Whole(t, left, right) => m.whole(t, left * right)?,
        Numbers::Real(left, right) => Value::Real(finite(left * right)?),
    };
    m.store(m.sp - 1, product)?;
    m.sp -= 1;
    m.done()
}

/// Divides the number below the top of the stack by the top. An integer quotient is rounded by the division choice.
///
/// `STORE[SP-1] := STORE[SP-1] / STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/div`
/// - Form: `div N`
/// - Condition: (N, N) → (N)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow, divide-by-zero
pub fn div(mut m: Next, n: Option<Type>) -> Outcome {
    let result = match m.numbers(n)? {
        Numbers::Whole(t, left, right) => m.whole(t, quotient(left, right, m.choices.division)?)?,
        Numbers::Real(left, right) => Value::Real(real_quotient(left, right)?),
    };
    m.store(m.sp - 1, result)?;
    m.sp -= 1;
    m.done()
}

/// Changes the sign of the number on top of the stack.
///
/// `STORE[SP] := -STORE[SP]`
///
/// - Id: `pmachine/neg`
/// - Form: `neg N`
/// - Condition: (N) → (N)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
/// - Erratum: `pmachine/errata/neg-sign`
pub fn neg(mut m: Next, n: Option<Type>) -> Outcome {
    let negated = match m.stack(m.sp).among(n, "a number", numeric(n))? {
        (_, Value::Real(real)) => Value::Real(-real),
        (t, value) => m.whole(t, -wide(value))?,
    };
    m.store(m.sp, negated)?;
    m.done()
}

/// Gives true if both booleans on top of the stack are true.
///
/// `STORE[SP-1] := STORE[SP-1] and STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/and`
/// - Form: `and`
/// - Condition: (b, b) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn and(mut m: Next) -> Outcome {
    let (left, right) = (m.stack(m.sp - 1).boolean()?, m.stack(m.sp).boolean()?);
    m.store(m.sp - 1, Value::Boolean(left && right))?;
    m.sp -= 1;
    m.done()
}

/// Gives true if either boolean on top of the stack is true.
///
/// `STORE[SP-1] := STORE[SP-1] or STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/or`
/// - Form: `or`
/// - Condition: (b, b) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn or(mut m: Next) -> Outcome {
    let (left, right) = (m.stack(m.sp - 1).boolean()?, m.stack(m.sp).boolean()?);
    m.store(m.sp - 1, Value::Boolean(left || right))?;
    m.sp -= 1;
    m.done()
}

/// Negates the boolean on top of the stack.
///
/// `STORE[SP] := not STORE[SP]`
///
/// - Id: `pmachine/not`
/// - Form: `not`
/// - Condition: (b) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn not(mut m: Next) -> Outcome {
    let operand = m.stack(m.sp).boolean()?;
    m.store(m.sp, Value::Boolean(!operand))?;
    m.done()
}

/// Tests whether the value below the top of the stack is equal to the top.
///
/// `STORE[SP-1] := STORE[SP-1] = STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/equ`
/// - Form: `equ T`
/// - Condition: (T, T) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn equ(mut m: Next, t: Option<Type>) -> Outcome {
    let holds = m.compare(t)?.is_eq();
    m.store(m.sp - 1, Value::Boolean(holds))?;
    m.sp -= 1;
    m.done()
}

/// Tests whether the value below the top of the stack is at least the top.
///
/// `STORE[SP-1] := STORE[SP-1] ≥ STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/geq`
/// - Form: `geq T`
/// - Condition: (T, T) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn geq(mut m: Next, t: Option<Type>) -> Outcome {
    let holds = m.compare(t)?.is_ge();
    m.store(m.sp - 1, Value::Boolean(holds))?;
    m.sp -= 1;
    m.done()
}

/// Tests whether the value below the top of the stack is at most the top.
///
/// `STORE[SP-1] := STORE[SP-1] ≤ STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/leq`
/// - Form: `leq T`
/// - Condition: (T, T) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn leq(mut m: Next, t: Option<Type>) -> Outcome {
    let holds = m.compare(t)?.is_le();
    m.store(m.sp - 1, Value::Boolean(holds))?;
    m.sp -= 1;
    m.done()
}

/// Tests whether the value below the top of the stack is less than the top. False is less than true.
///
/// `STORE[SP-1] := STORE[SP-1] < STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/les`
/// - Form: `les T`
/// - Condition: (T, T) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn les(mut m: Next, t: Option<Type>) -> Outcome {
    let holds = m.compare(t)?.is_lt();
    m.store(m.sp - 1, Value::Boolean(holds))?;
    m.sp -= 1;
    m.done()
}

/// Tests whether the value below the top of the stack is greater than the top.
///
/// `STORE[SP-1] := STORE[SP-1] > STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/grt`
/// - Form: `grt T`
/// - Condition: (T, T) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn grt(mut m: Next, t: Option<Type>) -> Outcome {
    let holds = m.compare(t)?.is_gt();
    m.store(m.sp - 1, Value::Boolean(holds))?;
    m.sp -= 1;
    m.done()
}

/// Tests whether the value below the top of the stack is different from the top.
///
/// `STORE[SP-1] := STORE[SP-1] ≠ STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/neq`
/// - Form: `neq T`
/// - Condition: (T, T) → (b)
/// - Source: Wilhelm and Maurer, *Compiler Design*, table 2.1, p. 11
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn neq(mut m: Next, t: Option<Type>) -> Outcome {
    let holds = m.compare(t)?.is_ne();
    m.store(m.sp - 1, Value::Boolean(holds))?;
    m.sp -= 1;
    m.done()
}
