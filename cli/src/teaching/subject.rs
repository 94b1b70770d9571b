//! Everything that has an id, and how what a user types is matched to it.

use stackspec_conformance::catalogue::{Kind, Topic, topics};
use stackspec_conformance::{Case, Suite};
use stackspec_reference::nearest;
use stackspec_spec::Trap;

use super::chapter::{Chapter, chapters};

/// How many ids are suggested for a near miss.
const SUGGESTIONS: usize = 6;

/// The cases of a rule, a scheme, an erratum or a group of programs.
pub fn cases_of(id: &str) -> impl Iterator<Item = &'static Case> {
    Suite::built_in().cases().iter().filter(move |case| case.rule == id)
}

/// The errata of a rule or scheme: those that it names, and those that name it.
pub fn errata_of(rule: &Topic) -> impl Iterator<Item = &'static Topic> {
    topics().iter().filter(|other| other.kind == Kind::Erratum).filter(|erratum| {
        rule.entry.all("Erratum").any(|id| id == erratum.entry.id)
            || erratum.entry.all("Rule").any(|id| id == rule.entry.id)
    })
}

/// The rules that can raise a trap.
pub fn raising(trap: Trap) -> impl Iterator<Item = &'static Topic> {
    topics().iter().filter(move |topic| topic.entry.traps().contains(&trap))
}

/// Something that can be explained and cited.
#[derive(Clone, Copy, Debug)]
pub enum Subject {
    Chapter(&'static Chapter),
    Topic(&'static Topic),
    Programs(&'static Chapter),
    Case(&'static Case),
    Trap(Trap),
}

impl Subject {
    pub fn all() -> impl Iterator<Item = Subject> {
        let groups = chapters().iter().filter(|chapter| cases_of(&chapter.programs).next().is_some());
        (chapters().iter().map(Subject::Chapter))
            .chain(topics().iter().map(Subject::Topic))
            .chain(groups.map(Subject::Programs))
            .chain(Trap::ALL.iter().copied().map(Subject::Trap))
            .chain(Suite::built_in().cases().iter().map(Subject::Case))
    }

    /// What a user means by `word`: the subject with that id, or else all that go by that name, such as the rules of
    /// a mnemonic. With `machine`, only what belongs to that machine or to none.
    ///
    /// # Errors
    /// The ids that may have been meant.
    pub fn find(word: &str, machine: Option<&str>) -> Result<Vec<Subject>, Vec<&'static str>> {
        let word = word.trim().trim_matches('/').to_lowercase();
        let allowed = |subject: &Subject| machine.zip(subject.machine()).is_none_or(|(wanted, own)| wanted == own);
        let known: Vec<_> = Subject::all().filter(allowed).collect();
        let tests: [&dyn Fn(&Subject) -> bool; 3] = [
            &|subject| subject.id() == word,
            &|subject| !matches!(subject, Subject::Case(_)) && subject.goes_by(&word),
            &|subject| subject.goes_by(&word) && word.contains('/'),
        ];
        let mut matches = tests.into_iter().map(|test| known.iter().copied().filter(test).collect::<Vec<_>>());
        matches.find(|found| !found.is_empty()).ok_or_else(|| suggestions(&word, &known))
    }

    pub fn id(self) -> &'static str {
        match self {
            Subject::Chapter(chapter) => chapter.id,
            Subject::Topic(topic) => topic.entry.id,
            Subject::Programs(chapter) => &chapter.programs,
            Subject::Case(case) => &case.id,
            Subject::Trap(trap) => trap.code(),
        }
    }

    /// The last part of the id.
    pub fn name(self) -> &'static str {
        self.id().rsplit('/').next().unwrap_or_default()
    }

    pub fn kind(self) -> &'static str {
        match self {
            Subject::Chapter(chapter) if chapter.is_machine() => "machine",
            Subject::Chapter(_) => "language",
            Subject::Topic(topic) => topic.kind.name(),
            Subject::Programs(_) => "programs",
            Subject::Case(_) => "case",
            Subject::Trap(_) => "trap",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Subject::Chapter(chapter) => chapter.name,
            Subject::Topic(topic) => topic.entry.summary(),
            Subject::Programs(_) => "Whole programs, which run several rules together.",
            Subject::Case(case) => case.text.why.trim(),
            Subject::Trap(trap) => trap.meaning(),
        }
    }

    fn machine(self) -> Option<&'static str> {
        Chapter::of(self.id()).map(|chapter| chapter.machine)
    }

    /// Whether the id ends with `word`, or `word` is the rule's mnemonic, perhaps after its machine.
    fn goes_by(self, word: &str) -> bool {
        let by_form = |topic: &Topic| {
            let mnemonic = word.strip_prefix(topic.machine).and_then(|rest| rest.strip_prefix('/')).unwrap_or(word);
            let mut first_words = topic.entry.all("Form").filter_map(|form| form.trim_matches('`').split(' ').next());
            topic.kind == Kind::Rule && first_words.any(|first| first.eq_ignore_ascii_case(mnemonic))
        };
        self.id().strip_suffix(word).is_some_and(|start| start.ends_with('/'))
            || matches!(self, Subject::Topic(topic) if by_form(topic))
    }
}

fn suggestions(word: &str, known: &[Subject]) -> Vec<&'static str> {
    let by_id = nearest(word, known.iter().map(|subject| subject.id()));
    let names = nearest(word, known.iter().map(|subject| subject.name()));
    let by_name = names.into_iter().flat_map(|name| known.iter().filter(move |subject| subject.name() == name));
    let by_part = known.iter().filter(|subject| !word.is_empty() && subject.id().contains(word));
    let mut ids = Vec::new();
    for id in by_id.into_iter().chain(by_name.chain(by_part).map(|subject| subject.id())) {
        if ids.len() < SUGGESTIONS && !ids.contains(&id) {
            ids.push(id);
        }
    }
    ids
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_id_names_one_subject() {
        let mut ids = HashSet::new();
        assert!(Subject::all().all(|subject| ids.insert(subject.id())));
        let cases = Suite::built_in().cases().iter().flat_map(|case| [&*case.id, &*case.rule]);
        for id in cases.chain(topics().iter().map(|topic| topic.entry.id)) {
            assert!(ids.contains(id) && id == id.to_lowercase(), "{id} would not be found");
        }
    }
}
