//! The files that are made from the catalogue are current. `SNAPSHOTS=overwrite cargo test` rewrites them.

use std::collections::BTreeSet;
use std::fmt::Write;

use snapbox::{assert_data_eq, file};
use stackspec_conformance::Suite;
use stackspec_conformance::catalogue::{Kind, Topic, topics};
use stackspec_reference::Assembly;
use stackspec_spec::{Machine, Trap, each_machine};

/// The id and name of each machine, followed by those of its language.
fn chapters() -> Vec<(&'static str, String)> {
    let pairs = each_machine!(M => {
        let language = M::LANGUAGE.map(|language| (language.id, format!("{} (`{}`)", language.name, language.id)));
        [Some((M::ID, format!("{} (`{}`)", M::NAME, M::ID))), language]
    });
    pairs.into_iter().flatten().flatten().collect()
}

/// A table for each chapter that has any of the wanted topics.
fn tables(
    heading: &str,
    columns: &[&str],
    wanted: impl Fn(&Topic) -> bool,
    row: impl Fn(&Topic) -> Vec<String>,
) -> String {
    let mut text = String::new();
    for (chapter, name) in chapters() {
        let mut rows = topics()
            .iter()
            .filter(|topic| topic.entry.id.split('/').next() == Some(chapter) && wanted(topic))
            .peekable();
        if rows.peek().is_some() {
            writeln!(text, "\n{heading} {name}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()))
                .unwrap();
        }
        for topic in rows {
            let cells: Vec<_> = row(topic).iter().map(|cell| cell.replace('|', "\\|")).collect();
            writeln!(text, "| {} |", cells.join(" | ")).unwrap();
        }
    }
    text
}

/// A field as the comment has it, backticks and all.
fn field(topic: &Topic, name: &str) -> String {
    topic.entry.fields.iter().find(|(field, _)| *field == name).map(|(_, value)| value.clone()).unwrap_or_default()
}

#[test]
fn the_errata_page_lists_every_erratum() {
    let of_kind = |kind: &str| {
        let row = |topic: &Topic| {
            vec![
                format!("`{}`", topic.entry.id),
                field(topic, "Source"),
                topic.entry.prose.join(" "),
                field(topic, "Repair"),
            ]
        };
        tables(
            "###",
            &["Id", "Place", "Read literally", "Repair"],
            |topic| topic.entry.field("Kind") == Some(kind),
            row,
        )
    };
    let page = format!(
        "# Errata\n\n\
        An erratum is an error in a printed row, scheme or listing, which the spec corrects. Each erratum has a\n\
        witness, a case that gives one result under the literal reading and another under the spec, and `stackspec check`\n\
        runs both. `stackspec explain ID` shows the printed row and the witnesses. We read the sources as scanned text, so\n\
        which kind an error is of is our inference. This page is generated from the errata's comments.\n\n\
        ## Errors in the sources\n{}\n## OCR damage\n{}",
        of_kind("error in the source"),
        of_kind("OCR damage"),
    );
    assert_data_eq!(page, file!["../../docs/errata.md": Text].raw());
}

#[test]
fn the_rows_page_maps_every_row_to_its_id() {
    let row = |topic: &Topic| {
        let form =
            Some(field(topic, "Form")).filter(|form| !form.is_empty()).unwrap_or_else(|| topic.entry.summary().into());
        vec![field(topic, "Source"), form, format!("`{}`", topic.entry.id), field(topic, "Standing")]
    };
    let page = format!(
        "# The sources' rows and their ids\n\n\
        Every row of every source, in the source's order. A standing marks what is no row of a table: an `extension`, an\n\
        instruction `inherited` from an earlier machine, our `guess`, or a `convention` that the source only implies. This\n\
        page is generated from the comments in `spec`.\n{}",
        tables("##", &["Source", "Row", "Id", "Standing"], |topic| topic.kind != Kind::Erratum, row),
    );
    assert_data_eq!(page, file!["../../docs/rows.md": Text].raw());
}

#[test]
fn no_id_vanishes_and_every_id_is_listed() {
    let topics = topics().iter().map(|topic| topic.entry.id);
    let cases = Suite::built_in().cases().iter().map(|case| &*case.id);
    let ids: BTreeSet<_> = topics.chain(cases).chain(Trap::ALL.iter().map(|trap| trap.code())).collect();

    // This comes first so that rewriting the list can only add to it.
    let vanished: Vec<_> = include_str!("../ids.txt").lines().filter(|id| !ids.contains(id)).collect();
    assert!(vanished.is_empty(), "people cite ids, so none is ever renamed or removed: {vanished:?}");
    assert_data_eq!(ids.iter().map(|id| format!("{id}\n")).collect::<String>(), file!["../ids.txt": Text].raw());
}
