//! What checking one case comes to.

use std::fmt::{self, Display};

use crate::Difference;
use crate::outside::interpreter::Suspects;
use crate::outside::replay::Replay;
use crate::printable::printable;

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
    #[doc(hidden)]
    pub replay: Option<Box<Replay>>,
    /// What [`Implementation::blame`](crate::outside::Implementation::blame) goes by.
    pub(crate) suspects: Box<Suspects>,
}

impl Failure {
    /// How many differences are worth showing to a person.
    #[doc(hidden)]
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
    pub(crate) fn with_errors(mut self, errors: &str) -> Self {
        self.notes.extend((!errors.is_empty()).then(|| format!("standard error: {errors}")));
        self
    }

    /// The same failure, with the way to see it again.
    pub(crate) fn with_replay(self, replay: Replay) -> Self {
        Failure { replay: Some(Box::new(replay)), ..self }
    }

    /// The id of the rule at fault, if it is known.
    pub(crate) fn rule_id(&self, machine: &str) -> Option<String> {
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
