//! What `explain` prints.

use stackspec_conformance::catalogue::{Kind, Topic, topic};
use stackspec_conformance::{Case, Checked};
use stackspec_reference::frames::Frames;
use stackspec_spec::{Trap, with_machine};

use super::case::Version;
use super::chapter::{Chapter, chapters};
use super::drawing::before_and_after;
use super::subject::{Subject, cases_of, errata_of, raising};
use crate::terminal::{FAINT, STRONG, columns, say};

/// The width to which prose is wrapped.
const WIDTH: usize = 100;

pub fn explain(subject: Subject) {
    say!("{STRONG}{}{STRONG:#}  {FAINT}{}{FAINT:#}\n", subject.id(), subject.kind());
    match subject {
        Subject::Chapter(chapter) => explain_chapter(chapter),
        Subject::Topic(topic) => explain_topic(topic),
        Subject::Programs(chapter) => {
            say!("{}", subject.summary());
            list("Cases", cases_of(&chapter.programs).map(Subject::Case));
        }
        Subject::Case(case) => explain_case(case),
        Subject::Trap(trap) => explain_trap(trap),
    }
}

fn explain_chapter(chapter: &'static Chapter) {
    say!("{}", chapter.name);
    for (heading, kind) in [("Rules", Kind::Rule), ("Schemes", Kind::Scheme), ("Errata", Kind::Erratum)] {
        list(heading, chapter.topics().filter(|topic| topic.kind == kind).map(Subject::Topic));
    }
    list("Programs", cases_of(&chapter.programs).take(1).map(|_| Subject::Programs(chapter)));
}

fn explain_topic(topic: &'static Topic) {
    let entry = &topic.entry;
    if !entry.row.is_empty() {
        say!("{STRONG}{}{STRONG:#}\n", indented(&entry.row.join("\n")));
    }
    entry.prose.iter().for_each(|paragraph| say!("{}\n", wrapped("", paragraph.split(' '))));
    for (name, value) in entry.fields.iter().filter(|(name, _)| *name != "Erratum") {
        let value = if *name == "Source" { value.replace('*', "") } else { value.replace('`', "") };
        fact(name, value.split(' '));
    }
    let heading = if topic.kind == Kind::Erratum { "The literal reading" } else { "The function" };
    say!("\n{STRONG}{heading}{STRONG:#}  {FAINT}{}{FAINT:#}\n{}", entry.path, indented(entry.code));
    list(if topic.kind == Kind::Erratum { "Witnesses" } else { "Cases" }, cases_of(entry.id).map(Subject::Case));
    list("Errata", errata_of(topic).map(Subject::Topic));
}

fn explain_case(case: &'static Case) {
    say!("{}\n", wrapped("", case.text.why.split_whitespace()));
    if let Some(Topic { entry, .. }) = topic(&case.rule) {
        say!("{STRONG}{}{STRONG:#}", indented(&entry.row.join("\n")));
        say!("  {FAINT}{}: {}{FAINT:#}\n", entry.id, entry.field("Source").unwrap_or_default().replace('*', ""));
    }
    for (index, version) in Version::all(case).iter().enumerate() {
        let title = version.title().unwrap_or(if version.text.source.is_some() { "Source" } else { "Code" });
        say!("{}{STRONG}{title}{STRONG:#}\n{}\n", if index > 0 { "\n" } else { "" }, indented(version.program()));
        if let Some(code) = &version.text.expect.code {
            say!("{STRONG}Expected code{STRONG:#}\n{}\n", indented(code));
        }
        for (name, values) in version.facts() {
            let last = values.len() - 1;
            let listed =
                values.iter().enumerate().map(|(n, value)| format!("{value}{}", if n < last { "," } else { "" }));
            fact(name, listed);
        }
        with_machine!(case.machine, M => draw::<M>(version));
    }
}

fn draw<M: Checked + Frames>(version: &Version) {
    if let Ok((prepared, replacement)) = version.prepare::<M>() {
        let run = prepared.trial.on_reference_with(replacement);
        let states = [&prepared.trial.state, &run.state];
        say!("\n{}", before_and_after(&prepared.assembled, states, version.named_cells::<M>()));
    }
}

fn explain_trap(trap: Trap) {
    say!("{} A trap leaves the state as it was.\n\n{STRONG}Rules that raise it{STRONG:#}", trap.meaning());
    for chapter in chapters() {
        let rules = raising(trap).filter(|topic| topic.machine == chapter.id).map(|topic| Subject::Topic(topic).name());
        let rules: Vec<_> = rules.collect();
        if !rules.is_empty() {
            fact(chapter.id, rules);
        }
    }
}

fn list(heading: &str, subjects: impl Iterator<Item = Subject>) {
    let rows: Vec<_> = subjects.map(|subject| [subject.id().into(), subject.summary().replace('\n', " ")]).collect();
    if !rows.is_empty() {
        say!("\n{STRONG}{heading}{STRONG:#}\n{}", columns("  ", &rows));
    }
}

fn fact(name: &str, words: impl IntoIterator<Item = impl AsRef<str>>) {
    const MARGIN: &str = "             ";
    say!("  {FAINT}{name:10}{FAINT:#} {}", wrapped(MARGIN, words).trim_start());
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}").trim_end().to_owned()).collect::<Vec<_>>().join("\n")
}

fn wrapped(margin: &str, words: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        let word = word.as_ref();
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < WIDTH) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(format!("{margin}{word}")),
        }
    }
    lines.join("\n")
}
