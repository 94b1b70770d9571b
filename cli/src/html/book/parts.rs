//! What several of the book's pages have.

use askama::Template;
use askama::filters::HtmlSafe;
use stackspec_conformance::catalogue::{Kind, Topic, topic};
use stackspec_conformance::{Case, Checked, SUITE_VERSION};
use stackspec_reference::Tracer;
use stackspec_reference::frames::Frames;
use stackspec_spec::{Status, with_machine};

use crate::html::Links;
use crate::html::markup::Markup;
use crate::html::row::Row;
use crate::html::stepper::{Extent, Stepper};
use crate::teaching::case::Version;
use crate::teaching::listing::Listing;
use crate::teaching::subject::{Chapter, Subject, cases_of, chapters, errata_of};

/// The most steps of a case that the book has.
const STEPS: u64 = 400;

/// What surrounds a page's content.
pub struct Head {
    pub title: String,
    pub links: Links,
    pub subject: Option<Subject>,
    pub chapters: &'static [Chapter],
    pub version: &'static str,
}

impl Head {
    /// The head of a page that has no id.
    pub fn titled(title: &str) -> Head {
        Head {
            title: title.into(),
            links: Links::from(""),
            subject: None,
            chapters: chapters(),
            version: SUITE_VERSION,
        }
    }

    pub fn of(subject: Subject) -> Head {
        Head { links: Links::from(subject.id()), subject: Some(subject), ..Head::titled(subject.id()) }
    }

    /// The parts of the id before the last, each with the page that it leads to.
    pub fn path(&self) -> Vec<(&str, String)> {
        let ends = self.title.match_indices('/').map(|(end, _)| &self.title[..end]);
        let page = |start: &str| self.links.to(if start.ends_with("/errata") { "errata" } else { start });
        self.title.split('/').zip(ends.map(page)).collect()
    }

    pub fn citation(&self, subject: &Subject) -> String {
        format!("stackspec conformance suite {}, {} {}", self.version, subject.kind(), subject.id())
    }
}

/// A rule, a scheme or an erratum: its row and prose, with its function beside them.
#[derive(Template)]
#[template(path = "card.html")]
pub struct Card {
    topic: &'static Topic,
    row: Row,
    prose: Vec<Markup>,
    fields: Vec<(&'static str, Markup)>,
    code: Markup,
}

impl HtmlSafe for Card {}

impl Card {
    pub fn new(topic: &'static Topic, links: &Links) -> Card {
        let entry = &topic.entry;
        let own = entry.fields.iter().filter(|(name, _)| !matches!(*name, "Erratum" | "Traps")).cloned();
        let traps: Vec<_> = entry.traps().iter().map(|trap| format!("`{trap}`")).collect();
        let errata: Vec<_> = errata_of(topic).map(|erratum| format!("`{}`", erratum.entry.id)).collect();
        let lists = [("Traps", traps.join(", ")), ("Errata", errata.join(", "))];
        let fields = own.chain(lists).filter(|(_, value)| !value.is_empty());
        Card {
            topic,
            row: Row::new(&entry.row),
            prose: entry.prose.iter().map(|paragraph| Markup::prose(paragraph, links)).collect(),
            fields: fields.map(|(name, value)| (name, Markup::prose(&value, links))).collect(),
            code: Markup::rust(entry.code),
        }
    }

    pub fn id(&self) -> &'static str {
        self.topic.entry.id
    }

    pub fn name(&self) -> &'static str {
        Subject::Topic(self.topic).name()
    }

    pub fn cases(&self) -> Vec<&'static Case> {
        cases_of(self.id()).collect()
    }

    fn is_erratum(&self) -> bool {
        self.topic.kind == Kind::Erratum
    }
}

/// Subjects under a heading, each with its summary. An empty list shows nothing.
#[derive(Template)]
#[template(path = "list.html")]
pub struct List {
    heading: String,
    items: Vec<Item>,
}

impl HtmlSafe for List {}

struct Item {
    href: String,
    text: &'static str,
    summary: Markup,
}

impl List {
    /// `text` gives what each link says, such as [`Subject::id`].
    pub fn new(
        heading: &str,
        subjects: impl Iterator<Item = Subject>,
        text: fn(Subject) -> &'static str,
        links: &Links,
    ) -> List {
        let item = |subject: Subject| Item {
            href: links.to(subject.id()),
            text: text(subject),
            summary: Markup::prose(subject.summary(), links),
        };
        List { heading: heading.into(), items: subjects.map(item).collect() }
    }

    pub fn of_cases(heading: &str, id: &str, links: &Links) -> List {
        List::new(heading, cases_of(id).map(Subject::Case), Subject::name, links)
    }
}

/// The run of a case. A witness has two, side by side.
#[derive(Template)]
#[template(path = "runs.html")]
pub struct Runs {
    runs: Vec<(Version, Result<Stepper, String>)>,
    /// The first step in which the two runs of a witness differ.
    parting: Option<usize>,
}

impl HtmlSafe for Runs {}

impl Runs {
    /// `prefix` starts the links to the steps, on a page with several cases.
    pub fn new(case: &Case, prefix: &str, links: &Links) -> Runs {
        let run = |version: Version| {
            let stepper = with_machine!(case.machine, M => record::<M>(&version)).expect("a case's machine exists");
            let name = format!("{prefix}{}", if version.erratum.is_some() { "literal" } else { "step" });
            let stepper = stepper.map(|stepper| stepper.in_book(name, links));
            (version, stepper)
        };
        let runs: Vec<_> = Version::all(case).into_iter().map(run).collect();
        let parting = match &runs[..] {
            [(_, Ok(literal)), (_, Ok(repaired))] => literal.parting_from(repaired),
            _ => None,
        };
        Runs { runs, parting }
    }
}

/// The stepper of a case, or why it has none.
pub fn record<M: Checked + Frames>(version: &Version) -> Result<Stepper, String> {
    let (prepared, replacement) = version.prepare::<M>()?;
    let trial = &prepared.trial;
    if let Some(trap) = trial.refusal {
        return Err(format!("the machine traps with {trap} as it starts, so no step runs"));
    }
    let listing = Listing::new(&prepared.assembled, prepared.compiled.as_ref(), version.program());
    let mut tracer = Tracer::new(trial.interpreter().replacing(replacement), Some(trial.max_steps));
    let pinned = version.named_cells::<M>();
    let extent = Extent { last_step: u64::MAX, capacity: STEPS, pinned: &pinned, earlier_output: &[] };
    let mut stepper = Stepper::record(&listing, &mut tracer, &mut trial.console.clone(), extent);
    if version.text.steps == Some(tracer.steps()) && tracer.status() == Some(Status::StepLimit) {
        stepper.ending = "the case ends here".into();
    }
    if let Some((replacement, erratum)) = replacement.zip(version.erratum.as_deref().and_then(topic)) {
        stepper.replace_rows(replacement.rules, erratum.entry.id, &erratum.entry.row);
    }
    Ok(stepper)
}
