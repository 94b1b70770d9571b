//! The page of each kind of subject, and the overviews.

use askama::Template;
use stackspec_conformance::catalogue::{Kind, Topic, topic};
use stackspec_conformance::{Case, Suite};
use stackspec_reference::catalogue::introduction;
use stackspec_spec::Trap;

use super::parts::{Card, Head, List};
use super::runs::Runs;
use crate::html::markup::Markup;
use crate::html::row::Row;
use crate::html::{Links, Page};
use crate::teaching::chapter::{Chapter, chapters};
use crate::teaching::subject::{Subject, cases_of, raising};

/// The case that the front page shows off.
const SAMPLE: &str = "pmachine/mst/static-link-two-up";

pub(super) fn of(subject: Subject) -> Box<dyn Page> {
    let head = Head::of(subject);
    match subject {
        Subject::Chapter(chapter) => Box::new(ChapterPage::new(head, chapter)),
        Subject::Topic(topic) => Box::new(TopicPage::new(head, topic)),
        Subject::Case(case) => Box::new(CasePage::new(head, case)),
        Subject::Programs(chapter) => {
            let lists = vec![List::of_cases("Cases", &chapter.programs, &head.links)];
            Box::new(ListsPage { head, lead: subject.summary().into(), lists })
        }
        Subject::Trap(trap) => {
            let lists = by_chapter(&head.links, |chapter| raising(trap).filter(|r| r.machine == chapter.id).collect());
            let lead = format!("{} A trap leaves the state as it was. These rules can raise it.", trap.meaning());
            Box::new(ListsPage { head, lead, lists })
        }
    }
}

pub(super) fn errata() -> impl Page {
    let head = Head::titled("Errata");
    let lists = by_chapter(&head.links, |chapter| chapter.errata().collect());
    let lead = "Places where a source, read literally, is wrong. Each is run both ways, side by side.".into();
    ListsPage { head, lead, lists }
}

pub(super) fn front() -> impl Page {
    let head = Head::titled("Four stack machines, row by row");
    let traps = List::new("Traps", Trap::ALL.iter().copied().map(Subject::Trap), Subject::id, &head.links);
    FrontPage { head, traps, sample: SAMPLE }
}

fn by_chapter(links: &Links, topics: impl Fn(&'static Chapter) -> Vec<&'static Topic>) -> Vec<List> {
    let subjects = |chapter| topics(chapter).into_iter().map(Subject::Topic);
    chapters().iter().map(|chapter| List::new(chapter.name, subjects(chapter), Subject::name, links)).collect()
}

#[derive(Template)]
#[template(path = "front.html")]
struct FrontPage {
    head: Head,
    traps: List,
    sample: &'static str,
}

impl FrontPage {
    fn contents(chapter: &Chapter) -> String {
        let errata = chapter.errata().count();
        let cases = Suite::built_in().cases().iter().filter(|case| chapter.holds(&case.id)).count();
        let rows = if chapter.is_machine() { "rules" } else { "schemes" };
        let errata_text = match errata {
            0 => String::new(),
            1 => ", 1 erratum".into(),
            _ => format!(", {errata} errata"),
        };
        format!("{} {rows}, {cases} cases{errata_text}", chapter.topics().count() - errata)
    }
}

#[derive(Template)]
#[template(path = "lists.html")]
struct ListsPage {
    head: Head,
    lead: String,
    lists: Vec<List>,
}

#[derive(Template)]
#[template(path = "chapter.html")]
struct ChapterPage {
    head: Head,
    chapter: &'static Chapter,
    parts: Vec<Part>,
    lists: [List; 2],
}

/// The rules or schemes of one file, under the file's own comment.
struct Part {
    heading: Markup,
    notes: Vec<Markup>,
    cards: Vec<Card>,
}

impl ChapterPage {
    fn new(head: Head, chapter: &'static Chapter) -> ChapterPage {
        let links = &head.links;
        let parts = chapter.files.iter().map(|file| {
            let paragraphs = introduction(file);
            let first = paragraphs.first().map_or("", String::as_str);
            let (heading, more) = first.split_once(". ").unwrap_or((first.trim_end_matches('.'), ""));
            let notes = [more].into_iter().chain(paragraphs.iter().skip(1).map(String::as_str));
            let own = chapter.topics().filter(|topic| topic.kind != Kind::Erratum && topic.entry.path == file.path);
            Part {
                heading: Markup::prose(heading, links),
                notes: notes.filter(|note| !note.is_empty()).map(|note| Markup::prose(note, links)).collect(),
                cards: own.map(|topic| Card::new(topic, links)).collect(),
            }
        });
        let parts = parts.filter(|part| !part.cards.is_empty() || !part.notes.is_empty()).collect();
        let errata = List::new("Errata", chapter.errata().map(Subject::Topic), Subject::name, links);
        let programs = List::of_cases("Whole programs", &chapter.programs, links);
        ChapterPage { head, chapter, parts, lists: [errata, programs] }
    }
}

#[derive(Template)]
#[template(path = "topic.html")]
struct TopicPage {
    head: Head,
    card: Card,
    cases: Option<List>,
    /// For an erratum: the rules as the spec has them, and the witnesses.
    repaired: Vec<Card>,
    witnesses: Vec<(&'static Case, Markup, Runs)>,
}

impl TopicPage {
    fn new(head: Head, own: &'static Topic) -> TopicPage {
        let (links, id, is_erratum) = (&head.links, own.entry.id, own.kind == Kind::Erratum);
        let witness = |case: &'static Case| {
            (case, Markup::prose(&case.text.why, links), Runs::new(case, &format!("{}-", case.text.name), links))
        };
        TopicPage {
            card: Card::new(own, links),
            cases: (!is_erratum).then(|| List::of_cases("Cases", id, links)),
            repaired: own.entry.all("Rule").filter_map(topic).map(|rule| Card::new(rule, links)).collect(),
            witnesses: cases_of(id).filter(|_| is_erratum).map(witness).collect(),
            head,
        }
    }
}

#[derive(Template)]
#[template(path = "case.html")]
struct CasePage {
    head: Head,
    why: Markup,
    /// The row and the source of its rule. A group of programs has none.
    rule: Option<(Row, Markup)>,
    runs: Runs,
    siblings: Vec<&'static Case>,
    case: &'static Case,
}

impl CasePage {
    fn new(head: Head, case: &'static Case) -> CasePage {
        let links = &head.links;
        let rule = topic(&case.rule).map(|Topic { entry, .. }| {
            let source = format!("`{}`: {}", entry.id, entry.field("Source").unwrap_or_default());
            (Row::new(&entry.row), Markup::prose(&source, links))
        });
        let (why, runs) = (Markup::prose(&case.text.why, links), Runs::new(case, "", links));
        CasePage { head, why, rule, runs, siblings: cases_of(&case.rule).collect(), case }
    }
}
