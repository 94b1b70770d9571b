//! `stackspec book`, and the page of `stackspec trace --html`, as files.

mod common;

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;

use common::Folder;
use stackspec_conformance::Suite;
use stackspec_conformance::catalogue::topics;
use stackspec_spec::Trap;

/// Every file under `folder`, by its path from there.
fn read_all(folder: &Path, prefix: &str, files: &mut HashMap<String, String>) {
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = format!("{prefix}{}", entry.file_name().to_str().unwrap());
        if entry.path().is_dir() {
            read_all(&entry.path(), &format!("{name}/"), files);
        } else {
            files.insert(name, fs::read_to_string(entry.path()).unwrap());
        }
    }
}

/// The values of an attribute. Text cannot pass for one, since its quotes are escaped.
fn values<'a>(page: &'a str, attribute: &'a str) -> impl Iterator<Item = &'a str> {
    page.split(attribute).skip(1).map(|rest| rest.split('"').next().unwrap())
}

/// The file that a link on `page` leads to.
fn follow(page: &str, path: &str) -> String {
    let mut parts: Vec<_> = page.split('/').collect();
    if !path.is_empty() {
        parts.pop();
        for part in path.split('/') {
            if part == ".." { _ = parts.pop().expect("a link stays inside the book") } else { parts.push(part) }
        }
    }
    parts.join("/")
}

/// One test, since writing the book takes some seconds in a debug build.
#[test]
fn the_book_has_a_page_for_every_id_and_no_broken_link() {
    let folder = Folder::new();
    folder.run(&["book", "site"], "").shows(0, &["index.html"]);
    let mut files = HashMap::new();
    read_all(&folder.path().join("site"), "", &mut files);

    let cases = Suite::built_in().cases();
    let ids = (topics().iter().map(|topic| topic.entry.id))
        .chain(cases.iter().flat_map(|case| [&*case.id, &*case.rule]))
        .chain(Trap::ALL.iter().map(|trap| trap.code()));
    let index: HashSet<_> = files["assets/search-index.js"].split('"').collect();
    for id in ids {
        assert!(files.contains_key(&format!("{id}.html")) && index.contains(id), "{id} is missing");
    }
    for case in cases {
        let page = &files[&format!("{}.html", case.id)];
        let runs = case.text.expect.error.is_none() && !page.contains("as it starts, so no step runs");
        assert!(!runs || page.contains("class=\"stepper\" id=\"step\""), "{} has no stepper", case.id);
    }

    let mut linked = HashSet::new();
    for (name, page) in files.iter().filter(|(name, _)| name.ends_with(".html")) {
        for link in values(page, " href=\"").chain(values(page, " src=\"")) {
            let (path, fragment) = link.split_once('#').unwrap_or((link, ""));
            let target = follow(name, path);
            let text = files.get(&target).unwrap_or_else(|| panic!("{name} has the broken link {link}"));
            // The link to a step is its stepper's id and a number.
            let ids = [fragment, fragment.trim_end_matches(char::is_numeric).trim_end_matches('-')];
            assert!(fragment.is_empty() || values(text, " id=\"").any(|id| ids.contains(&id)), "{name}: {link}");
            linked.extend((target != *name).then_some(target));
        }
    }
    let orphans: Vec<_> = files.keys().filter(|name| !linked.contains(*name)).collect();
    assert!(orphans.is_empty(), "nothing links to {orphans:?}");

    // Three questions for four machines, but PSPP has no arrays.
    assert_eq!(files["comparison.html"].matches("Step through it").count(), 11);
}

#[test]
fn the_book_overwrites_nothing_but_an_earlier_book() {
    let folder = Folder::new().with("site/index.html", "mine");
    folder.run(&["book", "site"], "").shows(2, &["holds files, and no book"]);
    assert_eq!(folder.read("site/index.html"), "mine");
}

#[test]
fn a_trace_too_long_for_a_page_is_cut_with_a_notice() {
    let folder = Folder::new().with("a.pcode", "loop: ujp loop");
    folder.run(&["trace", "a.pcode", "--html", "a.html"], "").shows(0, &["--from and --to", "after 10000 steps"]);
    let page = folder.read("a.html");
    assert!(page.contains("--from 10001 --to 20000"));
    assert_eq!(values(&page, " href=\"").chain(values(&page, " src=\"")).count(), 0);
}

#[test]
fn a_trace_is_not_written_over_its_program() {
    let folder = Folder::new().with("a.pcode", "stp");
    folder.run(&["trace", "a.pcode", "--html", "./a.pcode"], "").shows(2, &["would write over the program"]);
}
