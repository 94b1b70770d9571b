//! CDC display code.

/// The characters from code 37 on.
const PUNCTUATION: &[u8; 27] = br#"+-*/()$= ,.#[]:"_!&'?<>@\^;"#;

/// The byte that `OUTCH` prints for a code.
pub const fn character(code: i64) -> Option<u8> {
    match code {
        0 => Some(b'\n'),
        1..=26 => Some(b'A' + (code - 1) as u8),
        27..=36 => Some(b'0' + (code - 27) as u8),
        37..=63 => Some(PUNCTUATION[(code - 37) as usize]),
        _ => None,
    }
}

/// [`character`] as a table, for translated code.
pub const ALPHABET: &[u8] = &{
    let (mut table, mut code) = ([0; 64], 0);
    while let Some(byte) = character(code as i64) {
        table[code] = byte;
        code += 1;
    }
    table
};

/// The code that `INCH` gives for a byte.
pub fn code(byte: u8) -> Option<i64> {
    match byte {
        b'\n' | b'\r' => Some(0),
        b'A'..=b'Z' | b'a'..=b'z' => Some((byte & 31).into()),
        b'0'..=b'9' => Some(i64::from(byte - b'0') + 27),
        b'\t' => code(b' '),
        _ => (37..).zip(PUNCTUATION).find(|(_, mark)| **mark == byte).map(|(code, _)| code),
    }
}
