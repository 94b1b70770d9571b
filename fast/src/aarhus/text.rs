//! CDC display code.

/// The byte that `OUTCH` prints for each code.
pub const ALPHABET: &[u8; 64] = b"\nABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]:\"_!&'?<>@\\^;";

pub fn character(code: i64) -> Option<u8> {
    ALPHABET.get(code as usize).copied()
}

/// The code that `INCH` gives for a byte.
pub fn code(byte: u8) -> Option<i64> {
    let printed = match byte {
        b'\r' => b'\n',
        b'\t' => b' ',
        other => other.to_ascii_uppercase(),
    };
    ALPHABET.iter().position(|&letter| letter == printed).map(|code| code as i64)
}
