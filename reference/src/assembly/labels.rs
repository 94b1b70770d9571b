//! The labels of one code segment.

use std::collections::HashMap;

use stackspec_spec::Site;

use crate::Diagnostic;
use crate::lexer::Token;

#[derive(Default)]
pub(crate) struct Labels {
    /// For each name, what it stands for and the line that defines it.
    defined: HashMap<String, (i64, u32)>,
}

impl Labels {
    pub fn define(&mut self, name: &Token, address: i64) -> Result<(), Diagnostic> {
        match self.defined.insert(name.text.to_string(), (address, name.position.line)) {
            Some((_, line)) => Err(name.error(format!("the label `{}` is already defined on line {line}", name.text))),
            None => Ok(()),
        }
    }

    pub fn resolve(&self, name: &Token) -> Result<i64, Diagnostic> {
        self.defined.get(&*name.text).map(|(address, _)| *address).ok_or_else(|| {
            let error = name.error(format!("the label `{}` is not defined", name.text));
            error.suggesting(&name.text, self.defined.keys().map(String::as_str))
        })
    }

    /// The labels with their places, in the order of their definitions.
    pub fn into_sites(self, site: impl Fn(i64) -> Site) -> Vec<(Site, String)> {
        let mut labels: Vec<_> = self.defined.into_iter().map(|(name, place)| (place, name)).collect();
        labels.sort_unstable();
        labels.into_iter().map(|((address, _), name)| (site(address), name)).collect()
    }
}
