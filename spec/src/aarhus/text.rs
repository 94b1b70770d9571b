//! The characters of the CDC 6400, on which the paper's examples ran.

/// The byte for each display code, in the set of 63 characters. Code 0 ends a line.
pub const CHARACTERS: &[u8; 64] = b"\nABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]:\"_!&'?<>@\\^;";

/// The display code of a byte, if it has one. Small letters count as capitals, a tab as a space, and CR as LF.
pub fn display_code(byte: u8) -> Option<i64> {
    let byte = match byte {
        b'\t' => b' ',
        b'\r' => b'\n',
        _ => byte.to_ascii_uppercase(),
    };
    CHARACTERS.iter().position(|&character| character == byte).map(|code| code as i64)
}
