//! What another machine printed, against a rehearsal, field by field.

use stackspec_reference::{Exit, Home};
use stackspec_spec::Status;

use super::Suspects;
use crate::harness::{Forms, Part, Rehearsal};
use crate::outside::ending::{Ending, Finished};
use crate::{Checked, Difference};

/// How much of a wrong line is quoted, in bytes.
const QUOTED: usize = 60;

#[derive(Debug, Default)]
pub(super) struct Comparison {
    pub differences: Vec<Difference>,
    /// The forms that have been seen to work.
    pub sound: Forms,
    pub suspects: Suspects,
}

impl Comparison {
    pub fn new<M: Checked>(expected: &Rehearsal<M>, finished: &Finished, home: &Home<M>) -> Self {
        let exit = match finished.ending {
            Ending::Exited(status) => home.exit(status, &finished.output, &finished.errors),
            _ => None,
        };
        let (output, wrong_ending) = match (exit, expected.status) {
            (Some(Exit::Halted(output)), Status::Halted) | (Some(Exit::Trapped(output)), Status::Trapped(_)) => {
                (output, None)
            }
            (Some(Exit::Halted(output)), _) => (output, Some("halted".into())),
            (Some(Exit::Trapped(output)), _) if home.dumps() && finished.errors.is_empty() => {
                let message = String::from_utf8_lossy(output);
                (output, Some(format!("reported an error: {:.100}", message.lines().next().unwrap_or_default())))
            }
            (Some(Exit::Trapped(output)), _) => (output, Some("reported an error".into())),
            (None, _) => (&finished.output[..], Some(finished.ending.to_string())),
        };
        let suspects = Suspects { own: expected.body.clone(), helping: expected.setup.clone() };
        let mut comparison = Comparison { suspects, ..Comparison::default() };
        comparison
            .differences
            .extend(wrong_ending.map(|actual| Difference::new("status", expected.status.to_string(), actual)));
        // What a machine had not yet written when it crashed or was killed is lost, so its output tells nothing.
        match (exit, home.dumps()) {
            (Some(Exit::Halted(_)), true) if expected.status == Status::Halted => {
                comparison.dump(&expected.dump, output)
            }
            (Some(_), false) => comparison.parts(&expected.parts, output),
            _ => {}
        }
        if comparison.differences.is_empty() {
            comparison.sound.extend(&expected.body);
            // A trap says little about the values that led to it.
            comparison.sound.extend(expected.setup.iter().filter(|_| expected.status == Status::Halted));
        }
        comparison
    }

    fn parts(&mut self, parts: &[Part], mut output: &[u8]) {
        for (index, part) in parts.iter().enumerate() {
            let length = match &part.probe {
                _ if index + 1 == parts.len() => output.len(),
                _ if output.starts_with(&part.output) => part.output.len(),
                Some(_) => line_length(&part.output, output),
                None => {
                    let probed: Vec<u8> = parts[index + 1..].iter().flat_map(|part| &part.output).copied().collect();
                    output.strip_suffix(&probed[..]).unwrap_or(output).len()
                }
            };
            let (actual, rest) = output.split_at(length);
            if actual == part.output {
                self.sound.extend(part.forms.iter().filter(|_| part.probe.is_some()));
            } else {
                self.suspects.helping.extend(&part.forms);
                self.differences.extend(difference(part, actual));
                if rest.is_empty() {
                    return;
                }
            }
            output = rest;
        }
    }

    fn dump(&mut self, expected: &str, actual: &[u8]) {
        let actual = String::from_utf8_lossy(actual);
        let (expected, actual): (Vec<_>, Vec<_>) = (expected.lines().collect(), actual.lines().collect());
        let line =
            |lines: &[&str], index: usize| lines.get(index).map_or("nothing".into(), |line| format!("{line:.100}"));
        // One line more than is expected stands for all that follow.
        let lines =
            (0..=expected.len()).map(|index| Difference::between("dump", line(&expected, index), line(&actual, index)));
        self.differences.extend(lines.flatten());
    }
}

/// The length of the line at the start of `output`, which ends in as many line feeds as `expected` does.
fn line_length(expected: &[u8], output: &[u8]) -> usize {
    let feeds = expected.iter().skip(1).rev().take_while(|&&byte| byte == b'\n').count();
    output.iter().position(|&byte| byte == b'\n').map_or(output.len(), |end| output.len().min(end + feeds.max(1)))
}

fn difference(part: &Part, actual: &[u8]) -> Option<Difference> {
    let Some(probe) = &part.probe else { return Difference::in_output(&part.output, actual) };
    let quote = |line: &[u8]| match line.trim_ascii() {
        [] if line.is_empty() => "nothing".into(),
        text if text.len() + 2 < line.len() || text.is_empty() || actual.trim_ascii() == part.output.trim_ascii() => {
            format!("\"{}\"", line[..line.len().min(QUOTED)].escape_ascii())
        }
        text => text[..text.len().min(QUOTED)].escape_ascii().to_string(),
    };
    Some(match &probe.tests_for {
        Some(value) if actual.is_empty() => Difference::new(&probe.field, value, "not shown"),
        Some(value) => Difference::new(&probe.field, value, "another value"),
        None if actual.is_empty() => Difference::new(&probe.field, quote(&part.output), "not shown"),
        None => Difference::new(&probe.field, quote(&part.output), quote(actual)),
    })
}
