//! What checking a case, and a suite, comes to.

use std::fmt::Display;

use rayon::prelude::*;
use serde::Serialize;
use serde_json::{Value, json};

use crate::outside::Replay;
use crate::{Case, SUITE_VERSION};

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
}

impl Failure {
    /// A failure of `subject`.
    pub fn new(subject: impl Into<String>, differences: Vec<Difference>) -> Self {
        Failure { subject: subject.into(), differences, rule: None, step: None, notes: Vec::new(), replay: None }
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
}

/// What checking one case comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Everything is as the case says.
    Passed,
    /// Something is not.
    Failed(Failure),
    /// The case was not run, for this reason.
    Skipped(String),
    /// The case itself is wrong, in this way.
    Invalid(String),
}

/// The verdicts on some cases.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// Each case with its verdict, in the suite's order.
    pub verdicts: Vec<(&'a Case, Verdict)>,
}

impl<'a> Report<'a> {
    /// Judges every case, on all cores.
    pub fn new(cases: &[&'a Case], judge: impl Fn(&Case) -> Verdict + Sync) -> Self {
        Report { verdicts: cases.par_iter().map(|&case| (case, judge(case))).collect() }
    }

    /// How many cases passed.
    pub fn passed(&self) -> usize {
        self.verdicts.iter().filter(|(_, verdict)| *verdict == Verdict::Passed).count()
    }

    /// How many cases were skipped.
    pub fn skipped(&self) -> usize {
        self.verdicts.iter().filter(|(_, verdict)| matches!(verdict, Verdict::Skipped(_))).count()
    }

    /// How many cases neither passed nor were skipped.
    pub fn failed(&self) -> usize {
        self.verdicts.len() - self.passed() - self.skipped()
    }

    /// The object that `stackspec check --json` prints.
    pub fn to_json(&self) -> Value {
        let failures = self.verdicts.iter().filter_map(|(case, verdict)| {
            let Verdict::Failed(Failure { subject, differences, .. }) = verdict else { return None };
            Some(json!({"id": case.id, "why": case.text.why, "subject": subject, "differences": differences}))
        });
        json!({
            "suite": SUITE_VERSION,
            "passed": self.passed(),
            "failed": self.failed(),
            "skipped": self.skipped(),
            "failures": failures.collect::<Vec<_>>(),
        })
    }
}
