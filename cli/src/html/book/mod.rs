//! The book: a page for every id, and a few that lead to them.

mod comparison;
mod pages;
mod parts;
mod runs;

use std::fs;
use std::path::Path;

use rayon::prelude::*;

use super::{Page, STEPPER_CSS, STEPPER_JS, THEME_CSS, save};
use crate::error::{Error, Result};
use crate::teaching::subject::Subject;

/// The search index. It is written first, and marks a folder as a book's.
const INDEX: &str = "assets/search-index.js";

const ASSETS: [(&str, &str); 5] = [
    ("assets/theme.css", THEME_CSS),
    ("assets/stepper.css", STEPPER_CSS),
    ("assets/stepper.js", STEPPER_JS),
    ("assets/book.css", include_str!("../../../assets/book.css")),
    ("assets/book.js", include_str!("../../../assets/book.js")),
];

/// Writes the book, and gives the number of its pages.
pub fn write(folder: &Path) -> Result<usize> {
    refuse_other_files(folder)?;
    let place = |name: &str| {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent).map_err(|error| Error::file(parent, error)).map(|()| path.clone())
    };
    let subjects: Vec<_> = Subject::all().collect();
    let index = search_index(&subjects);
    for (name, text) in [(INDEX, index.as_str())].into_iter().chain(ASSETS) {
        let path = place(name)?;
        fs::write(&path, text).map_err(|error| Error::file(&path, error))?;
    }

    let save_as = |name: &str, page: &dyn Page| save(&place(&format!("{name}.html"))?, page);
    let overviews: [(&str, &dyn Page); 3] =
        [("index", &pages::front()), ("errata", &pages::errata()), ("comparison", &comparison::page())];
    overviews.iter().try_for_each(|(name, page)| save_as(name, *page))?;
    subjects.par_iter().try_for_each(|subject| save_as(subject.id(), &*pages::of(*subject)))?;
    Ok(overviews.len() + subjects.len())
}

/// The book has names as common as `index.html`, so it overwrites only an earlier book.
fn refuse_other_files(folder: &Path) -> Result<()> {
    let mut entries = fs::read_dir(folder).into_iter().flatten().flatten();
    if !folder.join(INDEX).exists() && entries.any(|entry| !entry.file_name().to_string_lossy().starts_with('.')) {
        return Err(Error::file(folder, "this folder holds files, and no book; name a new or an empty one"));
    }
    Ok(())
}

/// A script and not JSON, which a page that is opened from disk may not fetch.
fn search_index(subjects: &[Subject]) -> String {
    let entries: Vec<_> = subjects.iter().map(|subject| [subject.id(), subject.kind(), subject.summary()]).collect();
    format!("const SEARCH_INDEX = {};\n", serde_json::json!(entries))
}
