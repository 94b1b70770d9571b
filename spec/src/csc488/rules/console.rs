//! Opcodes 22 to 25: input and output.

use crate::csc488::{Next, Outcome, Word};
use crate::reading::is_space;
use crate::{Fault, Trap};

/// Reads one character, white space included.
///
/// `→ the next byte of input`
///
/// - Id: `csc488/readc`
/// - Form: `READC`
/// - Condition: the byte has 7 bits
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 22
/// - Traps: end-of-input, bad-input, store-overflow
pub fn readc(mut m: Next) -> Outcome {
    let byte = m.take_byte()?;
    if !byte.is_ascii() {
        return Err(Trap::BadInput.because("a 7-bit character", format_args!("the byte {byte}")));
    }
    m.push(Word(byte.into()))?;
    m.done()
}

/// Pops a character and prints it.
///
/// `c → ; print the character c`
///
/// - Id: `csc488/printc`
/// - Form: `PRINTC`
/// - Condition: c ∈ [0, 127]
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 23
/// - Traps: stack-underflow, undefined-value, bad-operand
pub fn printc(mut m: Next) -> Outcome {
    let [c] = m.pop()?;
    m.print([c.character()?]);
    m.done()
}

/// Reads an integer that stands between white space. The rest of its line is consumed too, as far as it is blank.
///
/// `→ the next integer of input`
///
/// - Id: `csc488/readi`
/// - Form: `READI`
/// - Condition: the next word of input is a sign, if any, and digits
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 24
/// - Traps: end-of-input, bad-input, overflow, store-overflow
pub fn readi(mut m: Next) -> Outcome {
    m.skip_space()?;
    let n = whole_word_as_integer(&mut m)?;
    m.take_while(|byte| b" \t\r".contains(&byte));
    m.take_if(|byte| byte == b'\n');
    m.push(Word::fit(n)?)?;
    m.done()
}

/// Pops an integer and prints it in decimal, with nothing before or after.
///
/// `n → ; print the integer n`
///
/// - Id: `csc488/printi`
/// - Form: `PRINTI`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 25
/// - Traps: stack-underflow, undefined-value
pub fn printi(mut m: Next) -> Outcome {
    let [n] = m.pop()?;
    m.print(n.defined()?.to_string());
    m.done()
}

/// A word that goes on after its digits is no integer, however many digits there are.
fn whole_word_as_integer(m: &mut Next) -> Result<i64, Fault> {
    let n = m.take_integer(Word::INTEGERS);
    if m.peek(0).is_some_and(|byte| !is_space(byte)) { Err(m.unreadable("an integer")) } else { n }
}
