//! What checking one case comes to.

use std::fmt::{self, Display};

use serde::Serialize;

use crate::outside::Replay;
use crate::outside::interpreter::Suspects;

/// One field that has another value than expected.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// The field, such as `status`, `sp` or `store[4]`.
    pub field: String,
    /// What it should be.
    pub expected: String,
    /// What it is.
    pub actual: String,
}

impl Difference {
    /// A difference.
    pub fn new(field: impl Into<String>, expected: impl Into<String>, actual: impl Into<String>) -> Self {
        Difference { field: field.into(), expected: expected.into(), actual: actual.into() }
    }

    /// The difference between two values, if there is one.
    pub fn between<T: PartialEq + Display>(field: &str, expected: T, actual: T) -> Option<Self> {
        (expected != actual).then(|| Difference::new(field, expected.to_string(), actual.to_string()))
    }

    /// The difference between two outputs, if there is one, cut to the part around its start.
    pub fn in_output(expected: &[u8], actual: &[u8]) -> Option<Self> {
        const CONTEXT: usize = 30;
        let same = expected.iter().zip(actual).take_while(|(a, b)| a == b).count();
        let excerpt = |bytes: &[u8]| {
            let (start, end) = (same.saturating_sub(CONTEXT), bytes.len().min(same + CONTEXT));
            let dots = |cut| if cut { "…" } else { "" };
            format!("{}\"{}\"{}", dots(start > 0), bytes[start..end].escape_ascii(), dots(end < bytes.len()))
        };
        (expected != actual).then(|| Difference::new("output", excerpt(expected), excerpt(actual)))
    }
}

impl Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&format!("{}: expected {}; actual: {}", self.field, self.expected, self.actual)))
    }
}

/// How a case failed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// What gave the wrong result, such as `the fast engine`.
    pub subject: String,
    /// The fields that differ.
    pub differences: Vec<Difference>,
    /// The name of the rule at fault, such as `movd`, if it is known.
    pub rule: Option<&'static str>,
    /// The first step that differs, counted from 1, if it is known.
    pub step: Option<u64>,
    /// Whatever else helps, such as the end of the implementation's standard error.
    pub notes: Vec<String>,
    /// How to see an outside implementation fail again.
    pub replay: Option<Box<Replay>>,
    /// What [`Implementation::blame`](crate::outside::Implementation::blame) goes by.
    pub(crate) suspects: Box<Suspects>,
}

impl Failure {
    /// How many differences are worth showing to a person.
    pub const SHOWN: usize = 16;

    /// A failure of `subject`.
    pub fn new(subject: impl Into<String>, differences: Vec<Difference>) -> Self {
        Failure {
            subject: subject.into(),
            differences,
            rule: None,
            step: None,
            notes: Vec::new(),
            replay: None,
            suspects: Box::default(),
        }
    }

    /// The same failure, with what the implementation wrote to standard error, if anything.
    #[must_use]
    pub fn with_errors(mut self, errors: &str) -> Self {
        self.notes.extend((!errors.is_empty()).then(|| format!("standard error: {errors}")));
        self
    }

    /// The same failure, with the way to see it again.
    #[must_use]
    pub fn with_replay(self, replay: Replay) -> Self {
        Failure { replay: Some(Box::new(replay)), ..self }
    }

    /// The id of the rule at fault, if it is known.
    pub fn rule_id(&self, machine: &str) -> Option<String> {
        self.rule.map(|rule| format!("{machine}/{rule}"))
    }

    /// What failed, and where: `the implementation, at step 3, in rule movd`.
    pub fn place(&self) -> String {
        let step = self.step.map(|step| format!(", at step {step}")).unwrap_or_default();
        let rule = self.rule.map(|rule| format!(", in rule {rule}")).unwrap_or_default();
        format!("{}{step}{rule}", self.subject)
    }

    /// One line: the first difference.
    pub fn summary(&self) -> String {
        self.differences.first().map_or_else(|| self.place(), Difference::to_string)
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "on {}", self.place())?;
        self.differences.iter().take(Failure::SHOWN).try_for_each(|difference| write!(f, "\n  {difference}"))?;
        self.notes.iter().try_for_each(|note| write!(f, "\n  {}", printable(note)))
    }
}

/// A text of somebody else's, with the characters spelled out that would act on a terminal or are no XML.
pub fn printable(text: &str) -> String {
    let spell = |character: char| match character {
        '\n' | '\t' => character.to_string(),
        '\u{fffe}' | '\u{ffff}' => character.escape_unicode().to_string(),
        _ if character.is_control() => character.escape_debug().to_string(),
        _ => character.to_string(),
    };
    text.chars().map(spell).collect()
}

/// What checking one case comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Everything is as the case says.
    Passed,
    /// Something is not.
    Failed(Failure),
    /// Something is not, and a list of [`Known`](crate::Known) failures says so.
    Expected(Failure),
    /// The case was not run, for this reason.
    Skipped(String),
    /// The case itself is wrong, in this way.
    Invalid(String),
}
