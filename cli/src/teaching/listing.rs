//! A program, with the source that its instructions came from.

use stackspec_reference::{Assembled, Assembly, Compiled};
use stackspec_spec::{Origin, Site};

/// A program to show.
pub struct Listing<'a, M: Assembly> {
    pub assembled: &'a Assembled<M>,
    compiled: Option<&'a Compiled>,
    /// The lines of the source program, if the code was compiled from one.
    pub source: Vec<&'a str>,
}

impl<'a, M: Assembly> Listing<'a, M> {
    /// `text` is what was compiled, or else assembled.
    pub fn new(assembled: &'a Assembled<M>, compiled: Option<&'a Compiled>, text: &'a str) -> Self {
        Listing { assembled, compiled, source: compiled.map(|_| text.lines().collect()).unwrap_or_default() }
    }

    pub fn origin(&self, site: Site) -> Option<Origin> {
        self.compiled?.origin(self.assembled, site)
    }

    /// The number and the text of the source line that the instruction at `site` came from.
    pub fn source_line(&self, site: Site) -> Option<(u32, &'a str)> {
        let number = self.origin(site)?.position.line;
        Some((number, self.source.get(number.checked_sub(1)? as usize)?.trim()))
    }
}
