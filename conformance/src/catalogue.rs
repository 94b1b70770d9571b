//! Every rule, scheme and erratum of every machine.

use std::collections::HashMap;
use std::sync::LazyLock;

use stackspec_reference::Assembly;
use stackspec_reference::catalogue::{Entry, entries};
use stackspec_spec::{Machine, SourceFile, each_machine};

use crate::Checked;

/// What a [`Topic`] documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// An instruction's rule.
    Rule,
    /// A translation scheme.
    Scheme,
    /// An erratum.
    Erratum,
}

impl Kind {
    /// The kind's name.
    pub fn name(self) -> &'static str {
        match self {
            Kind::Rule => "rule",
            Kind::Scheme => "scheme",
            Kind::Erratum => "erratum",
        }
    }
}

/// Something that cases can be about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Topic {
    /// What it is.
    pub kind: Kind,
    /// The id of the machine that it belongs to, or whose code it yields.
    pub machine: &'static str,
    /// Its documentation.
    pub entry: Entry,
}

/// Every topic: machine by machine its rules, schemes and errata, in the order of the sources.
pub fn topics() -> &'static [Topic] {
    static TOPICS: LazyLock<Vec<Topic>> = LazyLock::new(|| each_machine!(M => topics_of::<M>()).concat());
    &TOPICS
}

/// The topic with this id.
pub fn topic(id: &str) -> Option<&'static Topic> {
    static BY_ID: LazyLock<HashMap<&str, &Topic>> =
        LazyLock::new(|| topics().iter().map(|topic| (topic.entry.id, topic)).collect());
    BY_ID.get(id).copied()
}

/// The names of a machine's rules: the parts of their ids after the machine's. The fetch is among them, as `step`.
pub fn rule_names<M: Machine>() -> impl Iterator<Item = &'static str> {
    let rules = topics().iter().filter(|topic| topic.kind == Kind::Rule && topic.machine == M::ID);
    rules.map(|rule| &rule.entry.id[M::ID.len() + 1..])
}

/// The machine of an id that cases can be filed under: a topic's, or that of a machine's or language's whole programs.
pub(crate) fn machine_of_rule(id: &str) -> Option<&'static str> {
    let Some(owner) = id.strip_suffix("/programs") else { return topic(id).map(|topic| topic.machine) };
    let owns = each_machine!(M => (M::ID == owner || M::LANGUAGE.is_some_and(|it| it.id == owner)).then_some(M::ID));
    owns.into_iter().flatten().next()
}

fn topics_of<M: Checked>() -> Vec<Topic> {
    let of =
        |kind, files: &[SourceFile]| entries(files).into_iter().map(move |entry| Topic { kind, machine: M::ID, entry });
    let errata: Vec<_> = M::ERRATA.iter().flat_map(|errata| errata.file).copied().collect();
    of(Kind::Rule, M::RULES)
        .chain(of(Kind::Scheme, M::LANGUAGE.map_or(&[], |language| language.schemes)))
        .chain(of(Kind::Erratum, &errata))
        .collect()
}
