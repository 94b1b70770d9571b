//! One small program on every machine.

use askama::Template;
use stackspec_conformance::Checked;
use stackspec_conformance::format::CaseText;
use stackspec_reference::frames::Frames;
use stackspec_spec::each_machine;

use super::parts::Head;
use super::runs::record;
use crate::html::Page;
use crate::html::stepper::{CodeLine, Stepper};
use crate::teaching::case::Version;

/// The program, by the extension of each language.
const PROGRAMS: [(&str, &str); 3] = [
    ("pas", include_str!("../../../comparison/program.pas")),
    ("pspp", include_str!("../../../comparison/program.pspp")),
    ("488", include_str!("../../../comparison/program.488")),
];

/// What is compared: a title, a statement that has a line to itself in each program, and what to look for.
const QUESTIONS: [(&str, &str, &str); 3] = [
    (
        "A call",
        "inner(2)",
        "The callee needs a way back, its argument, and the frame of the procedure around it. The machines differ in \
         how much of that one instruction does.",
    ),
    (
        "An outer variable",
        "total := n",
        "From inner, n lies one level out and total two. A machine with static links walks there. One with a display \
         looks the frame up, and pays for that at calls and returns.",
    ),
    (
        "An array element",
        "a[i] := total",
        "The address is the array's start, plus the index, less the lower bound. The schemes differ in what they work \
         out beforehand, and in whether they check the index.",
    ),
];

#[derive(Template)]
#[template(path = "comparison.html")]
struct ComparisonPage {
    head: Head,
    machines: Vec<Machine>,
}

struct Machine {
    id: &'static str,
    name: &'static str,
    language: &'static str,
    source: &'static str,
    stepper: Stepper,
}

/// The code of one statement on one machine.
struct Answer<'a> {
    code: Vec<&'a CodeLine>,
    /// The step after which that code starts to run.
    step: usize,
}

pub(super) fn page() -> impl Page {
    let head = Head::titled("One program, four machines");
    let machines = each_machine!(M => Machine::new::<M>(&head)).into_iter().flatten().collect();
    ComparisonPage { head, machines }
}

impl ComparisonPage {
    const QUESTIONS: [(&'static str, &'static str, &'static str); 3] = QUESTIONS;
}

impl Machine {
    fn new<M: Checked + Frames>(head: &Head) -> Option<Machine> {
        let language = M::LANGUAGE?;
        let (_, source) = PROGRAMS.into_iter().find(|(extension, _)| *extension == language.extension)?;
        let mut text = CaseText::default();
        (text.source, text.input) = (Some(source.into()), "0".into());
        let stepper = record::<M>(&Version { text, erratum: None }).expect("the book's own program compiles");
        let stepper = stepper.in_book(M::ID.into(), &head.links);
        Some(Machine { id: M::ID, name: M::NAME, language: language.name, source, stepper })
    }

    /// Gives `None` if the language cannot say the statement.
    fn answer(&self, statement: &str) -> Option<Answer<'_>> {
        let (_, line) = self.source.lines().zip(1..).find(|(text, _)| text.trim_matches([' ', ';']) == statement)?;
        let code: Vec<_> = self.stepper.code.iter().filter(|code| code.source_line == line).collect();
        let start = code.first()?.site;
        Some(Answer { step: self.stepper.recording.moments.iter().position(|moment| moment.site == start)?, code })
    }
}
