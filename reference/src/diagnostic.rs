//! Located errors in a user's text.

use std::fmt;

use stackspec_spec::Position;

/// Why a text does not load, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Where the offending text starts.
    pub position: Position,
    /// How many characters it has.
    pub length: usize,
    /// What is wrong.
    pub message: String,
    /// What might put it right.
    pub help: Option<String>,
}

impl Diagnostic {
    /// An error at one character.
    pub fn new(position: Position, message: impl Into<String>) -> Self {
        Diagnostic { position, length: 1, message: message.into(), help: None }
    }

    /// Adds advice.
    #[must_use]
    pub fn with_help(self, help: impl Into<String>) -> Self {
        Diagnostic { help: Some(help.into()), ..self }
    }

    /// Suggests the known word that is nearest to a misspelt one, if any is near.
    #[must_use]
    pub fn suggesting<'a>(self, misspelt: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        match nearest(misspelt, known).first() {
            Some(word) => self.with_help(format!("did you mean `{word}`?")),
            None => self,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.position.line, self.position.column, self.message)?;
        self.help.iter().try_for_each(|help| write!(f, " ({help})"))
    }
}

impl std::error::Error for Diagnostic {}

/// The known words that `misspelt` may have been meant for, the likeliest first.
pub fn nearest<'a>(misspelt: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    // The distance is quadratic, and nobody mistypes a word of this length.
    const LONGEST: usize = 200;
    let misspelt = misspelt.to_lowercase();
    let tolerance = (misspelt.len() / 3).clamp(1, 4);
    let mut near: Vec<_> = (known.into_iter())
        .filter(|word| word.len() <= LONGEST && word.len().abs_diff(misspelt.len()) <= tolerance)
        .map(|word| {
            let lower = word.to_lowercase();
            let shared_start = lower.chars().zip(misspelt.chars()).take_while(|(a, b)| a == b).count();
            (strsim::osa_distance(&misspelt, &lower), std::cmp::Reverse(shared_start), word)
        })
        .filter(|(distance, ..)| *distance <= tolerance)
        .collect();
    near.sort_unstable();
    near.dedup();
    near.into_iter().map(|(.., word)| word).collect()
}
