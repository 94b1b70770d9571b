//! Shrinks a source program as source. Indentation shows its statements and routines, and brackets its expressions;
//! the language's own compiler says which candidates are programs.

use std::collections::BTreeSet;
use std::ops::Range;

use super::outline::{Side, depth, inside, outdented, sibling_ends, siblings, simplifications, without_item};
use super::{Shrinker, thin_out};
use crate::specimen::Specimen;
use crate::{Generated, SourceProgram, words};

const MOST_PARAMETERS: usize = 6;

struct SourceShrinker<'s, 'a, M: Generated> {
    shrinker: &'s mut Shrinker<'a, M>,
    program: SourceProgram,
    /// An ill-formed text is a finding if it is not refused, and then all of its candidates are ill-formed too.
    well_formed: bool,
}

pub(super) fn shrink<M: Generated>(shrinker: &mut Shrinker<M>, program: SourceProgram) {
    let mut source = SourceShrinker { shrinker, well_formed: program.compile::<M>().is_ok(), program };
    // Whole lines go first, since each word costs many candidates.
    while source.shrink_lines() || source.shrink_words() {}
}

impl<M: Generated> SourceShrinker<'_, '_, M> {
    fn shrink_lines(&mut self) -> bool {
        self.drop_constructs() | self.unwrap_constructs() | self.hoist_insides()
    }

    fn shrink_words(&mut self) -> bool {
        self.drop_parameters() | self.drop_words() | self.drop_input()
    }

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

    /// Offers `edit` each line: a construct before what is inside it, and siblings from the last to the first, so that
    /// the uses of a name go before its declaration is tried.
    fn each_line(&mut self, edit: fn(&mut Self, &[String], usize) -> bool) -> bool {
        let (mut edited, mut lines) = (false, self.lines());
        let mut due = siblings(&lines, 0..lines.len());
        while let Some(number) = due.pop().filter(|_| self.shrinker.is_patient()) {
            let length = lines.len();
            if edit(self, &lines, number) {
                (edited, lines) = (true, self.lines());
            }
            if lines.len() == length {
                due.extend(siblings(&lines, inside(&lines, number)));
            }
        }
        edited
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
                let body = outdented(&lines[inside.clone()], depth(&lines[start]));
                ends.iter().filter(|&&end| end >= inside.end).any(|&end| this.replace(lines, start..end, &body))
            })
        })
    }

    /// Replaces the inside of a construct by that of one nested anywhere in it, such as a program's by a routine's.
    fn hoist_insides(&mut self) -> bool {
        self.each_line(|this, lines, start| {
            let outer = inside(lines, start);
            outer
                .clone()
                .rev()
                .map(|nested| inside(lines, nested))
                .filter(|inner| !inner.is_empty())
                .any(|inner| this.replace(lines, outer.clone(), &outdented(&lines[inner], depth(&lines[outer.start]))))
        })
    }

    /// Drops one item from every list that follows a name: a parameter, and its argument in each call.
    fn drop_parameters(&mut self) -> bool {
        let before = self.program.text.clone();
        let words = words::split(&before);
        let heads =
            words.windows(2).filter(|pair| pair[1].text == "(" && pair[0].text.starts_with(char::is_alphabetic));
        for name in heads.map(|pair| pair[0].text).collect::<BTreeSet<_>>() {
            for (place, side) in
                (0..MOST_PARAMETERS).rev().flat_map(|place| [(place, Side::Before), (place, Side::After)])
            {
                let text = without_item(&self.program.text, name, place, side);
                if text.len() < self.program.text.len() {
                    self.attempt(SourceProgram { text, ..self.program.clone() });
                }
            }
        }
        self.program.text != before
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
