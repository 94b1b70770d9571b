//! Errors that end a command, and the picture of a place in a file.

use std::fmt;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use stackspec_conformance::FileError;
use stackspec_fuzz::FolderError;
use stackspec_reference::Diagnostic;
use stackspec_spec::Position;

use crate::terminal::BAD;

/// The exit status of a command that could not do its work.
pub const USAGE: u8 = 2;

/// A message that is ready for the terminal.
#[derive(Debug)]
pub struct Error(String);

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// An error at a place in a file, shown with its line.
    pub fn located(path: &Path, text: &str, diagnostic: &Diagnostic) -> Error {
        let title = Group::with_title(Level::ERROR.primary_title(&diagnostic.message));
        let help = diagnostic.help.iter().map(|help| Level::HELP.message(help));
        Error(render(title.element(excerpt(path, text, diagnostic.position, diagnostic.length, None)).elements(help)))
    }

    /// An error in reading or writing a file.
    pub fn file(path: &Path, error: impl fmt::Display) -> Error {
        format!("{}: {error}", path.display()).into()
    }
}

impl From<String> for Error {
    fn from(message: String) -> Error {
        Error(format!("{BAD}error{BAD:#}: {message}"))
    }
}

impl From<FileError> for Error {
    fn from(error: FileError) -> Error {
        match error {
            FileError::Located { path, text, diagnostic, .. } => Error::located(&path, &text, &diagnostic),
            other => other.to_string().into(),
        }
    }
}

impl From<FolderError> for Error {
    fn from(error: FolderError) -> Error {
        error.to_string().into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

pub fn render(group: Group) -> String {
    Renderer::styled().render(&[group])
}

/// The line at `position`, with up to `length` characters marked.
pub fn excerpt<'a>(
    path: &'a Path,
    text: &'a str,
    position: Position,
    length: usize,
    label: Option<String>,
) -> Snippet<'a, annotate_snippets::Annotation<'a>> {
    let number = position.line.max(1) as usize;
    let line = text.lines().nth(number - 1).unwrap_or("");
    let offset = |characters: usize| line.char_indices().nth(characters).map_or(line.len(), |(offset, _)| offset);
    let start = position.column.saturating_sub(1) as usize;
    let mark = AnnotationKind::Primary.span(offset(start)..offset(start.saturating_add(length))).label(label);
    Snippet::source(line).line_start(number).path(path.to_string_lossy()).annotation(mark)
}
