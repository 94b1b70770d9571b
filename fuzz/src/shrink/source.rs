//! Shrinks a source program as source. Indentation shows its statements and routines, and brackets its expressions;
//! the language's own compiler says which candidates are programs.

use std::ops::Range;

use super::{Shrinker, smaller_numbers, thin_out};
use crate::specimen::Specimen;
use crate::words::{self, Word};
use crate::{Generated, SourceProgram};

/// How many neighbours a construct may span, as `if`, `then`, `else` and `end` do.
const MOST_SIBLINGS: usize = 5;

/// The most words that go at once, a bracketed group counting as one.
const MOST_WORDS: usize = 6;

struct SourceShrinker<'s, 'a, M: Generated> {
    shrinker: &'s mut Shrinker<'a, M>,
    program: SourceProgram,
    /// An ill-formed text is a finding if it is not refused, and then all of its candidates are ill-formed too.
    well_formed: bool,
}

pub(super) fn shrink<M: Generated>(shrinker: &mut Shrinker<M>, program: SourceProgram) {
    let mut source = SourceShrinker { shrinker, well_formed: program.compile::<M>().is_ok(), program };
    while source.drop_constructs() | source.unwrap_constructs() || source.drop_words() | source.drop_input() {}
}

impl<M: Generated> SourceShrinker<'_, '_, M> {
    fn attempt(&mut self, candidate: SourceProgram) -> bool {
        let fails = self.shrinker.is_patient()
            && candidate.compile::<M>().is_ok() == self.well_formed
            && self.shrinker.attempt(Specimen::Source(candidate.clone()));
        if fails {
            self.program = candidate;
        }
        fails
    }

    /// Every change makes the text shorter or one of its numbers smaller, so shrinking ends.
    fn replace(&mut self, lines: &[String], range: Range<usize>, with: &[String]) -> bool {
        let lines = lines[..range.start].iter().chain(with).chain(&lines[range.end..]);
        let text = lines.filter(|line| !line.trim().is_empty()).flat_map(|line| [line.trim_end(), "\n"]).collect();
        self.attempt(SourceProgram { text, ..self.program.clone() })
    }

    fn lines(&self) -> Vec<String> {
        self.program.text.lines().map(String::from).collect()
    }

    /// Offers `edit` each line, the outermost first and then from the end, where uses come before declarations.
    fn each_line(&mut self, edit: fn(&mut Self, &[String], usize) -> bool) -> bool {
        let (before, mut lines) = (self.program.clone(), self.lines());
        let mut depths: Vec<_> = lines.iter().map(|line| depth(line)).collect();
        depths.sort_unstable();
        depths.dedup();
        for wanted in depths {
            for number in (0..lines.len()).rev() {
                let due = lines.get(number).is_some_and(|line| depth(line) == wanted) && self.shrinker.is_patient();
                if due && edit(self, &lines, number) {
                    lines = self.lines();
                }
            }
        }
        self.program != before
    }

    fn drop_constructs(&mut self) -> bool {
        self.each_line(|this, lines, start| {
            sibling_ends(lines, start).into_iter().any(|end| this.replace(lines, start..end, &[]))
        })
    }

    /// Puts the inside of a construct in its place.
    fn unwrap_constructs(&mut self) -> bool {
        self.each_line(|this, lines, start| {
            let ends = sibling_ends(lines, start);
            let insides = [start].into_iter().chain(ends.clone()).zip(ends.clone()).map(|(head, end)| head + 1..end);
            insides.filter(|inside| !inside.is_empty()).any(|inside| {
                let excess = depth(&lines[inside.start]) - depth(&lines[start]);
                let outdent = |line: &String| line[excess.min(depth(line))..].to_owned();
                let body: Vec<_> = lines[inside.clone()].iter().map(outdent).collect();
                ends.iter().filter(|&&end| end >= inside.end).any(|&end| this.replace(lines, start..end, &body))
            })
        })
    }

    fn drop_words(&mut self) -> bool {
        self.each_line(|this, lines, number| {
            let (mut line, mut index) = (lines[number].clone(), 0);
            while index < words::split(&line).len() {
                let fails = |simpler: &String| this.replace(lines, number..number + 1, std::slice::from_ref(simpler));
                match simplifications(&line, index).into_iter().find(fails) {
                    Some(simpler) => line = simpler,
                    None => index += 1,
                }
            }
            line != lines[number]
        })
    }

    fn drop_input(&mut self) -> bool {
        thin_out(self.program.input.len(), |range| {
            let mut shorter = self.program.clone();
            shorter.input.drain(range);
            self.attempt(shorter).then_some(self.program.input.len())
        })
    }
}

fn depth(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Where the line at `start` and each of its next siblings end, with all that is indented under them.
fn sibling_ends(lines: &[String], start: usize) -> Vec<usize> {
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
fn simplifications(line: &str, index: usize) -> Vec<String> {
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
        let constants = ["1", "true"].into_iter().filter(|constant| constant.len() < span.len());
        simpler.extend(constants.map(|constant| words::replaced(line, span.clone(), constant)));
    }
    if let Some(close) = balanced.first().filter(|_| first.nesting() > 0) {
        simpler.push(words::replaced(line, first.start..close.span().end, &line[first.span().end..close.start]));
    }
    let numbers = smaller_numbers(first.text.parse().unwrap_or(0));
    simpler.extend(numbers.map(|number| words::replaced(line, first.span(), &number.to_string())));
    simpler
}
