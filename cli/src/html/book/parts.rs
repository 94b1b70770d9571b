//! What several of the book's pages have.

use askama::Template;
use askama::filters::HtmlSafe;
use stackspec_conformance::catalogue::{Kind, Topic};
use stackspec_conformance::{Case, SUITE_VERSION};

use crate::html::Links;
use crate::html::markup::Markup;
use crate::html::row::Row;
use crate::teaching::chapter::{Chapter, chapters};
use crate::teaching::subject::{Subject, cases_of, errata_of};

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
