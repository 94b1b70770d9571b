//! The one reader of users' files, and the spelling of bytes as text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The size of the largest code or source file, in bytes.
pub const MAX_FILE_SIZE: u64 = 64 << 20;

/// Reads a text file of at most `limit` bytes, however it was saved. See [`decode`].
///
/// # Errors
/// If the file cannot be read, is too large or is not text. The message does not repeat the path.
pub fn read(path: &Path, limit: u64) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        return Err(io::Error::other(format!("the file is larger than the limit of {} MiB", limit >> 20)));
    }
    let text = decode(&bytes);
    match text.find('\0') {
        Some(at) => {
            let line = text[..at].matches('\n').count() + 1;
            Err(io::Error::other(format!("this is not a text file: line {line} holds a zero byte")))
        }
        None => Ok(text),
    }
}

/// The text in `bytes`, which may be UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
///
/// Every kind of line end becomes `\n` and every kind of space a plain one. Invisible marks are dropped.
pub fn decode(bytes: &[u8]) -> String {
    let (decoded, ..) = guess_encoding(bytes).decode(bytes);
    // DOS editors end a file with Ctrl-Z.
    let decoded = decoded.trim_end_matches('\u{1a}');
    if decoded.is_ascii() && !decoded.contains('\r') {
        return decoded.to_owned();
    }
    let plain = |character| match character {
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        other => Some(other),
    };
    decoded.replace("\r\r\n", "\n").replace("\r\n", "\n").chars().filter_map(plain).collect()
}

/// The encoding of a text with no byte-order mark. Our languages start in ASCII, so UTF-16 shows in the first bytes.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// A program's input or output as JSON and case files hold it: one character for each byte.
pub fn from_bytes(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// The inverse of [`from_bytes`].
///
/// # Errors
/// The first character that is no byte.
pub fn to_bytes(text: &str) -> Result<Vec<u8>, char> {
    text.chars().map(|character| u8::try_from(character).map_err(|_| character)).collect()
}
