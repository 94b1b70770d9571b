//! Instructions that the listings of Appendix B use or its text names, and Appendix A lacks.

use crate::Trap;
use crate::aarhus::Stack::Adst;
use crate::aarhus::{CHARACTERS, Next, Outcome, display_code};
use crate::arithmetic::signed;

/// Multiplies by a constant.
///
/// `ADST[ADSP-1] := ADST[ADSP-1] * C`
///
/// - Id: `aarhus/multc`
/// - Form: `MULTC C`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B
/// - Standing: extension
/// - Traps: stack-underflow, overflow
pub fn multc(mut m: Next, c: i64) -> Outcome {
    let top = m.pop(Adst)?;
    m.push_integer(top * c)?;
    m.done()
}

/// Stops the machine.
///
/// `halt`
///
/// - Id: `aarhus/stop`
/// - Form: `STOP`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B
/// - Standing: extension
pub fn stop(m: Next) -> Outcome {
    m.halt()
}

/// Reads a character, and pushes its display code. The end of a line is one character, however the input spells it.
///
/// `read(ADST[ADSP]); ADSP := ADSP + 1`
///
/// - Id: `aarhus/inch`
/// - Form: `INCH`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B
/// - Standing: extension
/// - Traps: end-of-input, bad-input, store-overflow
pub fn inch(mut m: Next) -> Outcome {
    let byte = m.take_byte()?;
    let code = display_code(byte).ok_or_else(|| {
        Trap::BadInput.because("a character that has a display code", format_args!("'{}'", byte.escape_ascii()))
    })?;
    if byte == b'\r' {
        m.take_if(|next| next == b'\n');
    }
    m.push(Adst, code)?;
    m.done()
}

/// Skips white space, reads an integer, and pushes it.
///
/// `read(ADST[ADSP]); ADSP := ADSP + 1`
///
/// - Id: `aarhus/inint`
/// - Form: `ININT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B
/// - Standing: extension
/// - Traps: end-of-input, bad-input, overflow, store-overflow
pub fn inint(mut m: Next) -> Outcome {
    m.skip_space()?;
    let number = m.take_integer(signed(16))?;
    m.push(Adst, number)?;
    m.done()
}

/// Pops a display code, and prints its character.
///
/// `write(chr(ADST[ADSP-1])); ADSP := ADSP - 1`
///
/// - Id: `aarhus/outch`
/// - Form: `OUTCH`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B
/// - Standing: extension
/// - Traps: stack-underflow, out-of-range
pub fn outch(mut m: Next) -> Outcome {
    let code = m.pop(Adst)?;
    let character = usize::try_from(code).ok().and_then(|code| CHARACTERS.get(code));
    m.print([*character.ok_or_else(|| Trap::OutOfRange.because("a display code from 0 to 63", code))?]);
    m.done()
}

/// Pops an integer, and prints it with no padding.
///
/// `write(ADST[ADSP-1]); ADSP := ADSP - 1`
///
/// - Id: `aarhus/outint`
/// - Form: `OUTINT`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, Appendix B
/// - Standing: extension
/// - Traps: stack-underflow
pub fn outint(mut m: Next) -> Outcome {
    let top = m.pop(Adst)?;
    m.print(top.to_string());
    m.done()
}
