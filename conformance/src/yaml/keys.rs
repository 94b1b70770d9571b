//! Finds the keys that errors point at. The YAML library keeps no positions for what it has read successfully.

use std::iter::Zip;
use std::ops::RangeFrom;
use std::str::Lines;

use stackspec_spec::Position;

/// A search through the lines of a text, which only goes forward.
pub(crate) struct Keys<'a> {
    lines: Zip<Lines<'a>, RangeFrom<u32>>,
    last: Position,
}

impl<'a> Keys<'a> {
    pub fn new(text: &'a str) -> Self {
        Keys { lines: text.lines().zip(1..), last: Position { line: 1, column: 1 } }
    }

    /// The next line that starts with `key`, or else the last position that was found.
    pub fn find(&mut self, key: &str) -> Position {
        let found = self.lines.find_map(|(text, line)| Some(Position { line, column: key_in(text, key)? as u32 + 1 }));
        self.last = found.unwrap_or(self.last);
        self.last
    }
}

/// Where `key` first stands in a text without block scalars, also in a mapping that is written on one line.
pub(crate) fn position_of_key(text: &str, key: &str) -> Position {
    let found = text.lines().zip(1..).filter(|(text, _)| !is_comment(text)).find_map(|(text, line)| {
        let mut items = text.split_inclusive(['{', ',']).scan(0, |end, item| {
            *end += item.len();
            Some((*end - item.len(), item))
        });
        let index = items.find_map(|(start, item)| Some(start + key_in(item, key)?))?;
        Some(Position { line, column: text[..index].chars().count() as u32 + 1 })
    });
    found.unwrap_or(Position { line: 1, column: 1 })
}

pub(crate) fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#')
}

/// Where `key` stands in a line, if it is the line's first key.
pub(crate) fn key_in(line: &str, key: &str) -> Option<usize> {
    let rest = line.trim_start_matches([' ', '\t', '-', '{']);
    let after = rest.trim_start_matches(QUOTES).strip_prefix(key)?.trim_start_matches(QUOTES);
    after.trim_start().starts_with(':').then_some(line.len() - rest.len())
}

const QUOTES: [char; 2] = ['"', '\''];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_is_found_in_either_style_of_mapping_but_not_in_a_comment_or_a_longer_key() {
        for (text, line, column) in [
            ("# {a/b: x}\nfailures:\n  a/bc: see a/b\n  'a/b':", 4, 3),
            ("version: 1\nfailures: {a/b: x}", 2, 12),
            ("failures: {c: é, a/b: x}", 1, 18),
        ] {
            assert_eq!(position_of_key(text, "a/b"), Position { line, column }, "{text}");
        }
    }
}
