//! The documentation of rules, schemes and errata, read from the comments on their functions.

use stackspec_spec::{SourceFile, Trap};

/// One documented function or constant: a rule, a scheme or an erratum.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The id, such as `pmachine/sto`.
    pub id: &'static str,
    /// The paragraphs of prose. Code is in backticks.
    pub prose: Vec<String>,
    /// The lines of the row.
    pub row: Vec<&'static str>,
    /// The list under the row, as pairs such as `("Source", "…")`.
    pub fields: Vec<(&'static str, String)>,
    /// The Rust source of the item.
    pub code: &'static str,
    /// The file that holds it, inside its crate's `src`.
    pub path: &'static str,
}

impl Entry {
    /// The values of a field, without enclosing backticks.
    pub fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        let values = self.fields.iter().filter(move |(field, _)| *field == name);
        values.map(|(_, value)| in_backticks(value).unwrap_or(value))
    }

    /// The first value of a field.
    pub fn field(&self, name: &str) -> Option<&str> {
        self.all(name).next()
    }

    /// The traps that a rule can raise.
    ///
    /// # Panics
    /// If the comment lists a code that is no trap's. The tests read every entry.
    pub fn traps(&self) -> Vec<Trap> {
        let codes = self.all("Traps").flat_map(|list| list.split(',')).map(str::trim);
        codes
            .map(|code| Trap::from_code(code).unwrap_or_else(|| panic!("{} lists no trap `{code}`", self.id)))
            .collect()
    }

    /// The first sentence of the prose.
    pub fn summary(&self) -> &str {
        let paragraph = self.prose.first().map_or("", String::as_str);
        paragraph.find(". ").map_or(paragraph, |stop| &paragraph[..=stop])
    }
}

/// The entries of these files, in order. An entry is an item at the left margin whose comment has an `Id`.
pub fn entries(files: &[SourceFile]) -> Vec<Entry> {
    files.iter().flat_map(entries_of).collect()
}

/// The paragraphs of a file's own comment, which say what its entries have in common and explain their notation.
pub fn introduction(file: &SourceFile) -> Vec<String> {
    let lines: Vec<_> = file.text.lines().map_while(|line| line.strip_prefix("//!")).map(str::trim).collect();
    lines.split(|line| line.is_empty()).map(|paragraph| paragraph.join(" ")).collect()
}

fn entries_of(file: &SourceFile) -> Vec<Entry> {
    let (mut entries, mut comment, mut rest) = (Vec::new(), Vec::new(), file.text);
    while let Some((line, after)) = rest.split_once('\n') {
        if let Some(text) = line.strip_prefix("///") {
            comment.push(text.trim());
        } else if !line.starts_with("#[") && !comment.is_empty() {
            let entry = Entry { code: item(rest), path: file.path, ..read_comment(&comment) };
            entries.extend(Some(entry).filter(|entry| !entry.id.is_empty()));
            comment.clear();
        }
        rest = after;
    }
    entries
}

/// The item at the start of `text`, which rustfmt has laid out: it ends at the first line at the margin that closes it.
fn item(text: &str) -> &str {
    let mut length = 0;
    for line in text.split_inclusive('\n') {
        length += line.len();
        let closed = line.trim_end().ends_with(['}', ';']) && !line.starts_with(' ');
        if closed || (line.trim().is_empty() && !text[length..].starts_with(' ')) {
            break;
        }
    }
    text[..length].trim_end()
}

fn read_comment(lines: &[&'static str]) -> Entry {
    let mut entry = Entry::default();
    for paragraph in lines.split(|line| line.is_empty()).filter(|paragraph| !paragraph.is_empty()) {
        if let Some(row) = paragraph.iter().map(|line| in_backticks(line)).collect::<Option<Vec<_>>>() {
            entry.row.extend(row);
        } else if field(paragraph[0]).is_some() {
            for line in paragraph {
                match (field(line), entry.fields.last_mut()) {
                    (Some(("Id", id)), _) => entry.id = id.trim_matches('`'),
                    (Some((name, value)), _) => entry.fields.push((name, value.to_owned())),
                    (None, Some((_, value))) => *value = format!("{value} {line}"),
                    (None, None) => {}
                }
            }
        } else {
            entry.prose.push(paragraph.join(" "));
        }
    }
    entry
}

fn field(line: &str) -> Option<(&str, &str)> {
    line.strip_prefix("- ")?.split_once(": ").filter(|(name, _)| !name.contains(' '))
}

fn in_backticks(text: &str) -> Option<&str> {
    text.strip_prefix('`')?.strip_suffix('`').filter(|inside| !inside.contains('`'))
}
