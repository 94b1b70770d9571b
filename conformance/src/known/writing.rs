//! Writes a list of known failures back. Its owner's comments, order and layout stay.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::{Entries, Known, KnownFile, VERSION};
use crate::yaml::{indentation, is_comment, key_in};

#[doc(hidden)]
impl Known {
    /// Writes the file, or else leaves what is there untouched.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        let entries_of = |text: &str| Known::parse(path, text.into()).map(|known| known.entries).ok();
        let (text, old) = (&self.file.text, entries_of(&self.file.text).unwrap_or_default());
        if old == self.entries && !text.trim().is_empty() && path == self.file.path {
            return Ok(());
        }
        // Lines are edited by their looks, so the result counts only if it reads back as it should.
        let edited = edited(text, &old, &self.entries).filter(|text| entries_of(text).as_ref() == Some(&self.entries));
        replace(path, &edited.unwrap_or_else(|| afresh(text, &self.entries)))
    }
}

/// The text without the lines of the entries that have gone, and with the new ones at the head of the list.
fn edited(text: &str, old: &Entries, new: &Entries) -> Option<String> {
    let mut lines = text.lines().peekable();
    let mut kept: Vec<String> = Vec::new();
    while let Some(line) = lines.next_if(|line| key_in(line, "failures").is_none()) {
        kept.push(line.into());
    }
    kept.push(lines.next()?.replacen(" {}", "", 1));

    let first_entry = lines.clone().find(|line| !line.trim().is_empty() && !is_comment(line));
    let margin = first_entry.map(indentation).filter(|margin| !margin.is_empty()).unwrap_or("  ");
    let added: Entries = new.clone().into_iter().filter(|(id, _)| !old.contains_key(id)).collect();
    if !added.is_empty() {
        kept.extend(to_yaml(&added).lines().map(|line| format!("{margin}{line}")));
    }

    while let Some(line) = lines.next() {
        let id = line.split(':').next()?.trim().trim_matches(['"', '\'']);
        if old.contains_key(id) && !new.contains_key(id) {
            // Its reason may go on in lines that are indented further.
            while lines.next_if(|next| indentation(next).len() > margin.len()).is_some() {}
        } else {
            kept.push(line.into());
        }
    }
    Some(kept.join("\n") + "\n")
}

/// A text in our own layout, under the lines of the old one that are comments.
fn afresh(old_text: &str, entries: &Entries) -> String {
    let comments: String =
        old_text.lines().filter(|line| is_comment(line)).flat_map(|line| [line.trim(), "\n"]).collect();
    comments + &to_yaml(&KnownFile { version: VERSION, failures: Some(entries.clone()) })
}

fn to_yaml(value: &impl serde::Serialize) -> String {
    serde_yaml::to_string(value).expect("texts and numbers are YAML")
}

/// Replaces a file's content in one step. A link to it stays a link, and its permissions stay as they are.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let path = &path.canonicalize().unwrap_or_else(|_| path.into());
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    let mut builder = tempfile::Builder::new();
    // A temporary file is private unless it is told otherwise.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut temporary = builder.tempfile_in(folder)?;
    if let Ok(metadata) = fs::metadata(path) {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    temporary.write_all(text.as_bytes())?;
    temporary.persist(path).map(drop).map_err(|failed| failed.error)
}
