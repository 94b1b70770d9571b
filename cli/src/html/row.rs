//! A table's row, typeset as mathematics.

use askama::Template;
use askama::filters::HtmlSafe;

use super::markup::{Markup, next_token};

/// Words that bind several statements together, so that these must stay on one line.
const BINDING: &[&str] = &["do", "fi", "repeat", "each"];
const OTHER_KEYWORDS: &[&str] = &["if", "then", "else", "for", "to", "down", "downto", "od", "while", "until", "times"];

/// Words that the schemes use as variables and functions, and without brackets.
const VARIABLES: &[&str] = &["code", "st"];

/// What follows an underscore is a subscript, as in `code_R`, unless it is longer than this.
const LONGEST_SUBSCRIPT: usize = 3;

#[derive(Clone, Debug, Template)]
#[template(path = "row.html")]
pub struct Row {
    lines: Vec<Line>,
}

impl HtmlSafe for Row {}

#[derive(Clone, Debug)]
struct Line {
    /// Whether each statement can stand on a line of its own, as in the printed tables.
    sequence: bool,
    statements: Vec<Markup>,
}

impl Row {
    pub fn new(lines: &[&str]) -> Row {
        let line = |text: &&str| Line {
            sequence: !text.split([' ', ';']).any(|word| BINDING.contains(&word)),
            statements: text.split_inclusive("; ").map(typeset).collect(),
        };
        Row { lines: lines.iter().map(line).collect() }
    }
}

fn typeset(statement: &str) -> Markup {
    let statement = statement.replace("...", "…");
    let (mut markup, mut rest, mut open) = (Markup::default(), statement.as_str(), 0);
    while let Some(token) = next_token(rest) {
        rest = &rest[token.len()..];
        match token {
            "-" => markup.plain("−"),
            "*" => markup.plain("·"),
            "<" if rest.starts_with(char::is_alphabetic) && rest.contains('>') => {
                open += 1;
                markup.plain("⟨");
            }
            ">" if open > 0 => {
                open -= 1;
                markup.plain("⟩");
            }
            _ if token.starts_with(char::is_alphabetic) => word(&mut markup, token, rest),
            _ => markup.plain(token),
        }
    }
    markup
}

fn word(markup: &mut Markup, word: &str, rest: &str) {
    let stem = word.trim_end_matches(char::is_numeric);
    let subscripted = word.split_once('_').filter(|(_, index)| index.len() <= LONGEST_SUBSCRIPT);
    let (stem, index) = subscripted.unwrap_or((stem, &word[stem.len()..]));
    let is_letter = stem.chars().filter(|c| c.is_alphabetic()).count() == 1;
    let is_function = rest.starts_with('(') && stem.contains(char::is_lowercase);
    if BINDING.contains(&word) || OTHER_KEYWORDS.contains(&word) {
        markup.element("b", word);
    } else if is_letter || is_function || VARIABLES.contains(&stem) {
        markup.element("var", stem);
        match index {
            "" => {}
            _ if index.is_ascii() => markup.element("sub", index),
            _ => markup.plain(index),
        }
    } else if word.contains(char::is_uppercase) {
        markup.class("name", word);
    } else {
        markup.plain(word);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variables_indices_and_cells_are_typeset_and_a_comparison_is_left_alone() {
        assert_eq!(typeset("<a> - e1 < 2").to_string(), "⟨<var>a</var>⟩ − <var>e</var><sub>1</sub> &#60; 2");
    }
}
