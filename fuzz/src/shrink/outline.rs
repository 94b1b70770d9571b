//! The structure of a source text, as far as indentation and brackets show it in any language.

use std::ops::Range;

use super::smaller_numbers;
use crate::words::{self, Word};

/// How many neighbours a construct may span, as `if`, `then`, `else` and `end` do.
const MOST_SIBLINGS: usize = 5;

/// The most words that go at once, a bracketed group counting as one.
const MOST_WORDS: usize = 6;

pub(super) fn depth(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// The lines in a range that are not indented under another one in it.
pub(super) fn siblings(lines: &[String], range: Range<usize>) -> Vec<usize> {
    let mut least = usize::MAX;
    let is_outermost = |&number: &usize| {
        least = least.min(depth(&lines[number]));
        least == depth(&lines[number])
    };
    range.filter(is_outermost).collect()
}

/// Where the line at `start` and each of its next siblings end, with all that is indented under them.
pub(super) fn sibling_ends(lines: &[String], start: usize) -> Vec<usize> {
    let (own, mut ends) = (depth(&lines[start]), Vec::new());
    for end in start + 1..=lines.len() {
        let next = lines.get(end).map(|line| depth(line));
        if next <= Some(own) {
            ends.push(end);
        }
        if next < Some(own) || ends.len() == MOST_SIBLINGS {
            break;
        }
    }
    ends
}

/// The line with a few words from `index` on dropped or replaced, or with the brackets that open there taken away.
pub(super) fn simplifications(line: &str, index: usize) -> Vec<String> {
    let words = &words::split(line)[index..];
    let (mut open, mut balanced) = (0, Vec::<Word>::new());
    for word in words {
        open += word.nesting();
        if open < 0 || balanced.len() == MOST_WORDS {
            break;
        }
        balanced.extend((open == 0).then_some(*word));
    }
    let (first, mut simpler) = (words[0], Vec::new());
    for last in balanced.iter().rev() {
        let span = first.start..last.span().end;
        let blanks = line[span.end..].len() - line[span.end..].trim_start().len();
        let spaced = line[..span.start].chars().next_back().is_none_or(|before| before.is_whitespace());
        simpler.push(words::replaced(line, span.start..span.end + if spaced { blanks } else { 0 }, ""));
        // In the place of one name, `true` would only be another name.
        let constants = if last.start == first.start { &["1"][..] } else { &["1", "true"] };
        let constants = constants.iter().filter(|constant| constant.len() < span.len());
        simpler.extend(constants.map(|constant| words::replaced(line, span.clone(), constant)));
    }
    if let Some(close) = balanced.first().filter(|_| first.nesting() > 0) {
        simpler.push(words::replaced(line, first.start..close.span().end, &line[first.span().end..close.start]));
    }
    let numbers = smaller_numbers(first.text.parse().unwrap_or(0));
    simpler.extend(numbers.map(|number| words::replaced(line, first.span(), &number.to_string())));
    simpler
}

/// The lines that are indented under the one at `start`.
pub(super) fn inside(lines: &[String], start: usize) -> Range<usize> {
    start + 1..sibling_ends(lines, start)[0]
}

/// The lines, moved left until the first has this depth.
pub(super) fn outdented(lines: &[String], wanted: usize) -> Vec<String> {
    let excess = depth(&lines[0]).saturating_sub(wanted);
    lines.iter().map(|line| line[excess.min(depth(line))..].to_owned()).collect()
}

/// Which of its two delimiters goes with an item of a list.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Before,
    After,
}

/// The text without item number `place` of each list in brackets that follows `name`. An only item leaves empty
/// brackets, or with [`Side::After`] none.
pub(super) fn without_item(text: &str, name: &str, place: usize, side: Side) -> String {
    let (words, mut shorter, mut copied) = (words::split(text), String::new(), 0);
    for list in (1..words.len()).filter(|&index| words[index - 1].text == name && words[index].text == "(") {
        let (mut open, mut delimiters) = (0, vec![words[list].start]);
        for word in &words[list..] {
            open += word.nesting();
            if open == 0 || (open == 1 && [",", ";"].contains(&word.text)) {
                delimiters.push(word.start);
            }
            if open == 0 {
                break;
            }
        }
        let Some(&[before, after]) = delimiters.get(place..place + 2) else { continue };
        let span = match (side, place == 0, place + 2 == delimiters.len()) {
            (Side::After, true, true) => before..after + 1,
            (Side::Before, false, _) => before..after,
            (Side::After, _, false) => before + 1..after + 1,
            _ => before + 1..after,
        };
        // A list inside an item that has gone is gone too.
        if span.start >= copied {
            shorter.push_str(&text[copied..span.start]);
            copied = span.end;
        }
    }
    shorter + &text[copied..]
}
