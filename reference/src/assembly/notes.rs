//! What a printer may add to a program to make it readable.

use std::collections::BTreeMap;

use stackspec_spec::Site;

/// Names and comments for places in a program. A printer uses those that its dialect can express.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notes {
    /// The label for a place.
    pub labels: BTreeMap<Site, String>,
    /// One line of text to put above the instruction at a place.
    pub comments: BTreeMap<Site, String>,
}
