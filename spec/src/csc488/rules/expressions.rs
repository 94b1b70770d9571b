//! Opcodes 13 to 20: arithmetic, comparison and logic.

use crate::Division;
use crate::arithmetic::quotient;
use crate::csc488::{Next, Outcome, Word};

/// Negates the top of the stack. The integers are symmetric about 0, so the result always fits.
///
/// `x → -x`
///
/// - Id: `csc488/neg`
/// - Form: `NEG`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 13
/// - Traps: stack-underflow, undefined-value
pub fn neg(mut m: Next) -> Outcome {
    let [x] = m.pop()?;
    m.push(Word::fit(-x.defined()?)?)?;
    m.done()
}

/// Adds the two integers on top of the stack.
///
/// `x y → x + y`
///
/// - Id: `csc488/add`
/// - Form: `ADD`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 14
/// - Traps: stack-underflow, undefined-value, overflow
pub fn add(mut m: Next) -> Outcome {
    let (x, y) = m.pop_integers()?;
    m.push(Word::fit(x + y)?)?;
    m.done()
}

/// Subtracts the top of the stack from the integer below it.
///
/// `x y → x - y`
///
/// - Id: `csc488/sub`
/// - Form: `SUB`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 15
/// - Traps: stack-underflow, undefined-value, overflow
pub fn sub(mut m: Next) -> Outcome {
    let (x, y) = m.pop_integers()?;
    m.push(Word::fit(x - y)?)?;
    m.done()
}

/// Multiplies the two integers on top of the stack.
///
/// `x y → x * y`
///
/// - Id: `csc488/mul`
/// - Form: `MUL`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 16
/// - Traps: stack-underflow, undefined-value, overflow
pub fn mul(mut m: Next) -> Outcome {
    let (x, y) = m.pop_integers()?;
    m.push(Word::fit(x * y)?)?;
    m.done()
}

/// Divides the integer below the top of the stack by the top, rounding toward zero.
///
/// `x y → x / y`
///
/// - Id: `csc488/div`
/// - Form: `DIV`
/// - Condition: y ≠ 0
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 17
/// - Traps: stack-underflow, undefined-value, divide-by-zero
pub fn div(mut m: Next) -> Outcome {
    let (x, y) = m.pop_integers()?;
    m.push(Word::fit(quotient(x.into(), y.into(), Division::Truncate)?)?)?;
    m.done()
}

/// Gives 1 if the two integers on top of the stack are equal, and 0 if not.
///
/// `x y → x = y`
///
/// - Id: `csc488/eq`
/// - Form: `EQ`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 18
/// - Traps: stack-underflow, undefined-value
pub fn eq(mut m: Next) -> Outcome {
    let (x, y) = m.pop_integers()?;
    m.push(Word::from(x == y))?;
    m.done()
}

/// Gives 1 if the integer below the top of the stack is less than the top, and 0 if not.
///
/// `x y → x < y`
///
/// - Id: `csc488/lt`
/// - Form: `LT`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 19
/// - Traps: stack-underflow, undefined-value
pub fn lt(mut m: Next) -> Outcome {
    let (x, y) = m.pop_integers()?;
    m.push(Word::from(x < y))?;
    m.done()
}

/// Gives 1 if either truth value is 1, and 0 if not.
///
/// `x y → x ∨ y`
///
/// - Id: `csc488/or`
/// - Form: `OR`
/// - Condition: x, y ∈ {0, 1}
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 20
/// - Traps: stack-underflow, undefined-value, bad-operand
pub fn or(mut m: Next) -> Outcome {
    let [x, y] = m.pop()?;
    m.push(Word::from(x.boolean()? | y.boolean()?))?;
    m.done()
}
