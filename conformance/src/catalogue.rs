//! Every rule, scheme and erratum of every machine.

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
    topics().iter().find(|topic| topic.entry.id == id)
}

/// The machine that an id belongs to. An id starts with the id of a machine or of its language.
pub fn machine_of(id: &str) -> Option<&'static str> {
    let first = id.split('/').next()?;
    let owns = each_machine!(M => (M::ID == first || M::LANGUAGE.is_some_and(|l| l.id == first)).then_some(M::ID));
    owns.into_iter().flatten().next()
}

fn topics_of<M: Checked>() -> Vec<Topic> {
    let of =
        |kind, files: &[SourceFile]| entries(files).into_iter().map(move |entry| Topic { kind, machine: M::ID, entry });
    of(Kind::Rule, M::RULES)
        .chain(of(Kind::Scheme, M::LANGUAGE.map_or(&[], |language| language.schemes)))
        .chain(of(Kind::Erratum, &M::ERRATA_FILES.concat()))
        .collect()
}
