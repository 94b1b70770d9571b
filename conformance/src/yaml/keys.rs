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

/// Where `key` stands in a line, if it is the line's first key.
pub(crate) fn key_in(line: &str, key: &str) -> Option<usize> {
    let rest = line.trim_start_matches([' ', '\t', '-', '{']);
    let after = rest.trim_start_matches(QUOTES).strip_prefix(key)?.trim_start_matches(QUOTES);
    after.trim_start().starts_with(':').then_some(line.len() - rest.len())
}

const QUOTES: [char; 2] = ['"', '\''];
