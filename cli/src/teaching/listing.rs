//! A program, with the source that its instructions came from.

use std::collections::HashMap;

use stackspec_reference::{Assembled, Assembly, Compiled};
use stackspec_spec::{Origin, Site};

/// The words that introduce a procedure's name, in any of the languages.
const HEADINGS: [&str; 3] = ["procedure", "function", "proc"];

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

    /// The source's names for the labels of procedures. A compiler keeps none, so they are read from the line that the
    /// code at a label came from, if that line is the heading of one procedure.
    pub fn procedure_names(&self) -> HashMap<&'a str, &'a str> {
        const LONGEST_HEADING: usize = 200;
        let named = |(site, label): &'a (Site, String)| {
            let (_, line) = self.source_line(*site).filter(|(_, line)| line.len() <= LONGEST_HEADING)?;
            let words: Vec<_> =
                line.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|w| !w.is_empty()).collect();
            let mut headings = words.windows(2).filter(|pair| HEADINGS.contains(&&*pair[0].to_lowercase()));
            let name = headings.next()?[1];
            (headings.next().is_none() && words[1] == name).then_some((label.as_str(), name))
        };
        self.assembled.labels.iter().filter_map(named).collect()
    }
}
