//! The labels of one code segment.

use std::collections::HashMap;

use stackspec_spec::Site;

use crate::Diagnostic;
use crate::lexer::Token;

pub(crate) struct Labels {
    /// What an error calls one of the names.
    noun: &'static str,
    /// For each name, what it stands for and the line that defines it.
    defined: HashMap<String, (i64, u32)>,
}

impl Default for Labels {
    fn default() -> Self {
        Labels::of("label")
    }
}

impl Labels {
    /// A table for names of another kind, such as `procedure`.
    pub fn of(noun: &'static str) -> Self {
        Labels { noun, defined: HashMap::new() }
    }

    pub fn define(&mut self, name: &Token, address: i64) -> Result<(), Diagnostic> {
        match self.defined.insert(name.text.to_string(), (address, name.position.line)) {
            Some((_, line)) => {
                Err(name.error(format!("the {} `{:.60}` is already defined on line {line}", self.noun, name.text)))
            }
            None => Ok(()),
        }
    }

    /// What a name stands for, if it has been defined so far.
    pub fn get(&self, name: &str) -> Option<i64> {
        self.defined.get(name).map(|(address, _)| *address)
    }

    pub fn resolve(&self, name: &Token) -> Result<i64, Diagnostic> {
        self.get(&name.text).ok_or_else(|| {
            let error = name.error(format!("the {} `{:.60}` is not defined", self.noun, name.text));
            error.suggesting(&name.text, self.defined.keys().map(String::as_str))
        })
    }

    /// The labels with their places, in rising order of places, and then of their definitions.
    pub fn into_sites(self, site: impl Fn(i64) -> Site) -> Vec<(Site, String)> {
        let mut labels: Vec<_> = self.defined.into_iter().map(|(name, place)| (place, name)).collect();
        labels.sort_unstable();
        labels.into_iter().map(|((address, _), name)| (site(address), name)).collect()
    }
}
