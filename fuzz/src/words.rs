//! Splits text into words, in any of our languages and dialects. That is all the syntax that editing a text needs.

use std::ops::Range;

/// A name, a number or one other character.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word<'a> {
    pub start: usize,
    pub text: &'a str,
}

impl Word<'_> {
    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn is_number(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// By how much it changes the number of open brackets.
    pub fn nesting(&self) -> i32 {
        i32::from(matches!(self.text, "(" | "[" | "{")) - i32::from(matches!(self.text, ")" | "]" | "}"))
    }
}

pub(crate) fn split(text: &str) -> Vec<Word<'_>> {
    let joins = |character: char| character.is_alphanumeric() || character == '_';
    let (mut words, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let length = rest.find(|character| !joins(character)).unwrap_or(rest.len()).max(first.len_utf8());
        words.push(Word { start: text.len() - rest.len(), text: &rest[..length] });
        rest = rest[length..].trim_start();
    }
    words
}

/// `text` with `span` replaced.
pub(crate) fn replaced(text: &str, span: Range<usize>, with: &str) -> String {
    [&text[..span.start], with, &text[span.end..]].concat()
}
