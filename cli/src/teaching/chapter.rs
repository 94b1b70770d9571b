//! The machines and languages, as the parts of a book.

use std::sync::LazyLock;

use stackspec_conformance::catalogue::{Kind, Topic, topics};
use stackspec_reference::Assembly;
use stackspec_spec::{SourceFile, each_machine};

/// A machine or a language.
#[derive(Debug)]
pub struct Chapter {
    pub id: &'static str,
    pub name: &'static str,
    /// The machine itself, or the one that the language is compiled for.
    pub machine: &'static str,
    /// The files of its rules or schemes, in the order of the source's tables.
    pub files: &'static [SourceFile],
    /// The id of its group of whole programs.
    pub programs: String,
}

/// Each machine, followed by its language.
pub fn chapters() -> &'static [Chapter] {
    fn of<M: Assembly>() -> impl Iterator<Item = Chapter> {
        let language = M::LANGUAGE.map(|language| (language.id, language.name, language.schemes));
        let parts = [(M::ID, M::NAME, M::RULES)].into_iter().chain(language);
        parts.map(|(id, name, files)| Chapter { id, name, machine: M::ID, files, programs: format!("{id}/programs") })
    }
    static CHAPTERS: LazyLock<Vec<Chapter>> =
        LazyLock::new(|| each_machine!(M => Vec::from_iter(of::<M>())).into_iter().flatten().collect());
    &CHAPTERS
}

impl Chapter {
    /// The chapter that an id belongs to.
    pub fn of(id: &str) -> Option<&'static Chapter> {
        chapters().iter().find(|chapter| chapter.holds(id))
    }

    pub fn holds(&self, id: &str) -> bool {
        id.split('/').next() == Some(self.id)
    }

    pub fn is_machine(&self) -> bool {
        self.id == self.machine
    }

    /// Its rules or schemes, and then its errata.
    pub fn topics(&self) -> impl Iterator<Item = &'static Topic> {
        topics().iter().filter(|topic| self.holds(topic.entry.id))
    }

    pub fn errata(&self) -> impl Iterator<Item = &'static Topic> {
        self.topics().filter(|topic| topic.kind == Kind::Erratum)
    }
}
