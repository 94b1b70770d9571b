//! One field in which two results differ.

use std::fmt::{self, Display};

use serde::Serialize;

use crate::printable::printable;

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
