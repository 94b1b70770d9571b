//! The built-in suite passes, and leaves nothing out.

use std::collections::BTreeSet;
use std::path::Path;

use stackspec_conformance::catalogue::{Kind, topic, topics};
use stackspec_conformance::internal::Report;
use stackspec_conformance::{Case, Checked, Prepared, Suite, Verdict, check, format};
use stackspec_spec::{Trap, each_machine, with_machine};

fn cases_of(rule: &str) -> impl Iterator<Item = &'static Case> {
    Suite::built_in().cases().iter().filter(move |case| case.rule == rule)
}

fn assert_none(what: &str, items: impl IntoIterator<Item = String>) {
    let items: Vec<_> = items.into_iter().collect();
    assert!(items.is_empty(), "{} {what}:\n{}", items.len(), items.join("\n"));
}

#[test]
fn every_case_passes() {
    let report = Report::new(&Suite::built_in().cases().iter().collect::<Vec<_>>(), check);
    let failures = report.verdicts.iter().filter(|(_, verdict)| *verdict != Verdict::Passed);
    assert_none("cases fail", failures.map(|(case, verdict)| format!("{}: {verdict:?}", case.id)));
}

/// The embedded files are spared the checks that users' files get, such as that for a key which stands twice.
#[test]
fn the_cases_load_as_a_users_would() {
    let read =
        Suite::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("cases")).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(read.cases().len(), Suite::built_in().cases().len());
}

/// Each rule that a case applies, with the trap that it raised there, if any.
fn applications<M: Checked>(case: &Case) -> BTreeSet<(String, Option<Trap>)> {
    let Ok(Prepared { trial, .. }) = Prepared::<M>::new(&case.text, None) else { return BTreeSet::new() };
    let mut seen = BTreeSet::from([("start", trial.refusal)]);
    trial.walk(|interpreter, outcome| {
        seen.insert((interpreter.next_rule(), outcome.as_ref().err().map(|fault| fault.trap())));
        seen.extend(outcome.is_ok().then_some(("step", None)));
    });
    seen.into_iter().map(|(rule, trap)| (format!("{}/{rule}", M::ID), trap)).collect()
}

#[test]
fn every_rule_has_a_case_that_succeeds_and_one_for_each_of_its_traps() {
    let mut wrong = Vec::new();
    for rule in topics().iter().filter(|topic| topic.kind == Kind::Rule) {
        let id = rule.entry.id;
        let applied = cases_of(id).flat_map(|case| with_machine!(case.machine, M => applications::<M>(case)).unwrap());
        let shown: BTreeSet<_> = applied.filter(|(rule, _)| rule == id).map(|(_, trap)| trap).collect();
        let listed: BTreeSet<_> = rule.entry.traps().into_iter().map(Some).chain([None]).collect();
        wrong.extend(listed.difference(&shown).map(|trap| format!("{id} has no case for {trap:?}")));
        wrong.extend(shown.difference(&listed).map(|trap| format!("{id} does not list {trap:?}")));
    }
    assert_none("gaps", wrong);
}

#[test]
fn every_scheme_has_a_case_for_its_code_and_one_for_what_the_code_does() {
    let schemes = topics().iter().filter(|topic| topic.kind == Kind::Scheme).map(|topic| topic.entry.id);
    let has = |id, wanted: fn(&format::Expect) -> bool| cases_of(id).any(|case| wanted(&case.text.expect));
    let covered = |id| {
        has(id, |expect| expect.code.is_some())
            && has(id, |expect| !expect.output.is_empty() || expect.trap.is_some() || !expect.state.is_empty())
    };
    assert_none("schemes lack a case", schemes.filter(|id| !covered(id)).map(String::from));
}

#[test]
fn every_erratum_is_documented_and_has_a_witness() {
    let executable = each_machine!(M => M::errata().map(|erratum| erratum.id).collect::<Vec<_>>()).concat();
    let documented = topics().iter().filter(|topic| topic.kind == Kind::Erratum).map(|topic| topic.entry.id);
    assert_eq!(BTreeSet::from_iter(executable.iter().copied()), documented.collect());
    assert_none(
        "errata have no witness",
        executable.into_iter().filter(|id| cases_of(id).count() == 0).map(String::from),
    );
}

#[test]
fn every_topic_has_its_prose_and_citation_and_refers_to_ids_that_exist() {
    let mut wrong = Vec::new();
    for (index, this) in topics().iter().enumerate() {
        let (entry, id) = (&this.entry, this.entry.id);
        let complete = !entry.prose.is_empty()
            && entry.field("Source").is_some()
            && match this.kind {
                Kind::Erratum => {
                    entry.field("Repair").is_some()
                        && matches!(entry.field("Kind"), Some("error in the source" | "OCR damage"))
                }
                _ => !entry.row.is_empty(),
            };
        wrong.extend((!complete).then(|| format!("{id} is incomplete")));
        wrong.extend(
            topics()[..index].iter().filter(|other| other.entry.id == id).map(|_| format!("{id} is taken twice")),
        );
        let references = entry.all("Erratum").chain(entry.all("Rule"));
        wrong.extend(references.filter(|other| topic(other).is_none()).map(|other| format!("{id} refers to {other}")));
    }
    assert_none("faults", wrong);
}

#[test]
fn the_published_schema_is_that_of_the_format() {
    snapbox::assert_data_eq!(
        format!("{:#}\n", format::schema()),
        snapbox::file!["../schema/cases.schema.json": Text].raw()
    );
}
