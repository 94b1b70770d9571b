//! The errors in the sources, made executable.
//!
//! `spec` has only the corrected rule. What was printed is a function in this crate, documented like a rule, with the
//! fields `Id`, `Rule` (one for each rule or scheme that it concerns), `Source`, `Kind` (`error in the source` or
//! `OCR damage`) and `Repair`. The comment's row is the one that the source prints.

use stackspec_reference::{Compiler, Replacement};
use stackspec_spec::{Machine, Rule};

/// One erratum. Its witnesses are the cases under its id.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Erratum<M: Machine> {
    /// The id, such as `pmachine/errata/movd-descriptor`.
    pub id: &'static str,
    /// What the source says, made executable.
    pub reading: Reading<M>,
}

/// The literal reading of an erratum.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Reading<M: Machine> {
    /// A replacement for an instruction's rule.
    Rule(Replacement<M>),
    /// A compiler in which one scheme is replaced.
    Scheme(Compiler),
    /// An error in one printed program. The witness holds the text as printed.
    Listing,
}

impl<M: Machine> Erratum<M> {
    /// An erratum whose literal reading is `function`, in place of the rules with these names.
    pub(crate) const fn rule(id: &'static str, rules: &'static [&'static str], function: Rule<M>) -> Self {
        Erratum { id, reading: Reading::Rule(Replacement { rules, function }) }
    }

    /// The replacement, if the erratum is in an instruction's row.
    pub fn replacement(&self) -> Option<Replacement<M>> {
        if let Reading::Rule(replacement) = self.reading { Some(replacement) } else { None }
    }

    /// The faulty compiler, if the erratum is in a scheme.
    pub fn compiler(&self) -> Option<Compiler> {
        if let Reading::Scheme(compiler) = self.reading { Some(compiler) } else { None }
    }
}
