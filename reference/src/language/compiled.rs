//! A compiler's result: assembly text that remembers where each line came from.

use std::fmt::{Display, Write};

use stackspec_spec::{Choices, Code, Item, Origin, Position, Site};

use crate::{Assembled, Assembly, Diagnostic, Dialect, Notes};

/// Labelled assembly text, with a comment wherever a source line begins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Compiled {
    text: String,
    /// The origin of the instruction on each line of `text`.
    origins: Vec<Option<Origin>>,
    source_lines: Vec<String>,
    comment: &'static str,
    commented_line: u32,
}

impl Compiled {
    /// No code yet, for machine `M`.
    pub(crate) fn new<M: Assembly>(source: &str) -> Self {
        // A comment is repeated whenever the code returns to its line, so a long one is cut.
        let excerpt =
            |line: &str| line.trim().chars().map(|c| if c.is_control() { ' ' } else { c }).take(100).collect();
        Compiled { source_lines: source.lines().map(excerpt).collect(), comment: M::COMMENT, ..Compiled::default() }
    }

    /// Appends a line that is no instruction, such as a directive.
    #[must_use]
    pub(crate) fn directive(mut self, line: impl Display) -> Self {
        self.line(line, None);
        self
    }

    /// Appends the code of a scheme.
    #[must_use]
    pub(crate) fn code<I: Display>(mut self, code: &Code<I>) -> Self {
        for item in code.items() {
            match item {
                Item::Label(label) => self.line(format_args!("{label}:"), None),
                Item::Instruction(instruction, origin) => {
                    if let Some(text) = self.comment_if_new(origin.position.line, self.commented_line) {
                        self.line(format!("    {} {text}", self.comment), None);
                        self.commented_line = origin.position.line;
                    }
                    self.line(format_args!("    {instruction}"), Some(*origin));
                }
            }
        }
        self
    }

    /// The text, in the machine's default dialect.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The program.
    ///
    /// # Errors
    /// If the code exceeds a limit of the machine. The error points at the source that yielded the offending line.
    pub fn assemble<M: Assembly>(&self, choices: &Choices) -> Result<Assembled<M>, Diagnostic> {
        Dialect::usual().assemble(&self.text, choices).map_err(|error| {
            let (before, after) = self.origins.split_at(self.origins.len().min(error.position.line as usize));
            let origin = before.iter().rev().chain(after).flatten().next();
            let position = origin.map_or(Position { line: 1, column: 1 }, |origin| origin.position);
            Diagnostic::new(position, format!("the machine cannot load the code for this: {}", error.message))
        })
    }

    /// Where the instruction at `site` came from, given what the text assembled to.
    pub fn origin<M: Assembly>(&self, assembled: &Assembled<M>, site: Site) -> Option<Origin> {
        *self.origins.get(assembled.position(site)?.line.checked_sub(1)? as usize)?
    }

    /// The labels and comments, for printing the program in another dialect.
    pub fn notes<M: Assembly>(&self, assembled: &Assembled<M>) -> Notes {
        let mut notes = Notes { labels: assembled.labels.iter().cloned().collect(), ..Notes::default() };
        let mut commented_line = 0;
        for (site, _) in &assembled.positions {
            let line = self.origin(assembled, *site).map_or(0, |origin| origin.position.line);
            if let Some(text) = self.comment_if_new(line, commented_line) {
                notes.comments.insert(*site, text);
                commented_line = line;
            }
        }
        notes
    }

    fn comment_if_new(&self, line: u32, commented_line: u32) -> Option<String> {
        let text = self.source_lines.get(line.checked_sub(1)? as usize)?;
        (line != commented_line).then(|| format!("{line}: {text}"))
    }

    fn line(&mut self, text: impl Display, origin: Option<Origin>) {
        writeln!(self.text, "{text}").expect("a string takes any text");
        self.origins.push(origin);
    }
}
