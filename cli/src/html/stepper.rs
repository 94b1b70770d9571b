//! The stepper: a recorded run, with the code, the source and the rows that it shows beside the state.

use std::collections::BTreeSet;
use std::path::Path;

use askama::Template;
use askama::filters::HtmlSafe;
use stackspec_conformance::catalogue::topic;
use stackspec_reference::frames::Frames;
use stackspec_reference::{Tracer, text};
use stackspec_spec::{BankId, Console, Site};

use super::recording::Recording;
use super::row::Row;
use super::{Links, STEPPER_CSS, STEPPER_JS, THEME_CSS, save};
use crate::error::Result;
use crate::teaching::listing::Listing;
use crate::teaching::steps;

/// Of a long text, a page has only the lines that lie at most this far from one that runs.
const CONTEXT: usize = 500;

#[derive(Debug, Template)]
#[template(path = "stepper.html")]
pub struct Stepper {
    /// What the links to its steps start with. It tells the steppers of one page apart.
    name: String,
    /// The way to the rules' pages, if the stepper is in the book.
    links: Option<Links>,
    pub(super) code: Vec<CodeLine>,
    source: Vec<(usize, String)>,
    rules: Vec<RuleRow>,
    pub(super) recording: Recording,
    pub(super) ending: String,
    /// If the run was cut, the first and last of the steps that would fill the next page.
    pub rest: Option<(u64, u64)>,
}

impl HtmlSafe for Stepper {}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct CodeLine {
    pub site: Site,
    labels: Vec<String>,
    pub instruction: String,
    /// The line of the source that it came from, or 0.
    pub source_line: u32,
    pub scheme: &'static str,
}

#[derive(Debug)]
struct RuleRow {
    name: &'static str,
    id: String,
    row: Row,
}

/// Which part of a run is recorded, from where its tracer stands.
#[derive(Clone, Copy, Debug)]
pub struct Extent<'a> {
    /// The last step that is asked for.
    pub last_step: u64,
    /// The most steps that the page takes.
    pub capacity: u64,
    /// Cells that every picture has.
    pub pinned: &'a [(BankId, i64)],
    /// What the run has printed so far.
    pub earlier_output: &'a [u8],
}

impl Stepper {
    pub fn record<M: Frames>(
        listing: &Listing<M>,
        tracer: &mut Tracer<M>,
        console: &mut dyn Console,
        extent: Extent,
    ) -> Stepper {
        let last_step = extent.last_step.min(tracer.steps().saturating_add(extent.capacity));
        let mut recording = Recording::new(listing, (tracer, console), last_step, extent.pinned);
        recording.moments[0].printed = text::from_bytes(extent.earlier_output);

        let sites: BTreeSet<_> = recording.moments.iter().map(|moment| moment.site).collect();
        let lines_run = sites.iter().filter_map(|site| listing.source_line(*site)).map(|(line, _)| line as usize - 1);
        let source = near(lines_run.collect(), listing.source.len());
        let rules: BTreeSet<_> = recording.moments[1..].iter().map(|moment| moment.rule).collect();
        let cut = tracer.status().is_none() && last_step < extent.last_step;
        Stepper {
            name: "step".into(),
            links: None,
            code: code_near(listing, &sites),
            source: source.map(|index| (index + 1, listing.source[index].to_owned())).collect(),
            rules: rules.into_iter().map(|name| RuleRow::new(M::ID, name)).collect(),
            recording,
            ending: steps::ending(tracer.status(), tracer.steps()),
            rest: cut.then(|| (last_step + 1, last_step + extent.capacity)),
        }
    }

    /// The same stepper on a page of the book, under a name of its own.
    pub fn in_book(self, name: String, links: &Links) -> Stepper {
        Stepper { name, links: Some(links.clone()), ..self }
    }

    /// The first step in which another run of the same code goes another way.
    pub fn parting_from(&self, other: &Stepper) -> Option<usize> {
        self.recording.parting_from(&other.recording).filter(|_| self.code == other.code)
    }

    /// Shows these lines in place of the rows of the named rules.
    pub fn replace_rows(&mut self, rules: &[&str], id: &str, row: &[&str]) {
        for rule in self.rules.iter_mut().filter(|rule| rules.contains(&rule.name)) {
            (rule.id, rule.row) = (id.into(), Row::new(row));
        }
    }

    /// Writes a page that holds this stepper and all that it needs.
    pub fn save(&self, path: &Path, title: &str, machine: &str) -> Result<()> {
        save(path, &TracePage { title, machine, stepper: self })
    }
}

#[derive(Template)]
#[template(path = "trace.html")]
struct TracePage<'a> {
    title: &'a str,
    machine: &'a str,
    stepper: &'a Stepper,
}

impl TracePage<'_> {
    const STYLES: [&'static str; 2] = [THEME_CSS, STEPPER_CSS];
    const SCRIPT: &'static str = STEPPER_JS;
}

impl RuleRow {
    fn new(machine: &str, name: &'static str) -> RuleRow {
        let id = format!("{machine}/{name}");
        RuleRow { name, row: Row::new(topic(&id).map_or(&[], |topic| &topic.entry.row)), id }
    }
}

fn code_near<M: Frames>(listing: &Listing<M>, sites: &BTreeSet<Site>) -> Vec<CodeLine> {
    let (code, labels) = (M::instructions(&listing.assembled.program), &listing.assembled.labels);
    let run = sites.iter().map(|site| code.partition_point(|(place, _)| place < site));
    let line = |index: usize| {
        let (site, instruction) = code[index];
        let own = labels[labels.partition_point(|(place, _)| *place < site)..].iter().take_while(|l| l.0 == site);
        let (origin, segment) = (listing.origin(site), M::segment_name(&listing.assembled.program, site.segment));
        let heading = segment.filter(|_| site.address == 0).map(String::from);
        CodeLine {
            site,
            labels: heading.into_iter().chain(own.map(|(_, name)| name.clone())).collect(),
            instruction: instruction.to_string(),
            source_line: origin.map_or(0, |origin| origin.position.line),
            scheme: origin.map_or("", |origin| origin.scheme),
        }
    };
    near(run.collect(), code.len()).map(line).collect()
}

/// The indices below `length` that lie near one of `indices`, in rising order.
fn near(indices: BTreeSet<usize>, length: usize) -> impl Iterator<Item = usize> {
    let mut covered = 0;
    indices.into_iter().flat_map(move |index| {
        let end = length.min(index + CONTEXT + 1);
        std::mem::replace(&mut covered, end).max(index.saturating_sub(CONTEXT))..end
    })
}
