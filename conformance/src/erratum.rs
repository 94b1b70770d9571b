//! The errors in the sources, made executable.
//!
//! `spec` has only the corrected rule. What was printed is a function in this crate, documented like a rule, with the
//! fields `Id`, `Rule` (one for each rule or scheme that it concerns), `Source`, `Kind` (`error in the source` or
//! `OCR damage`) and `Repair`. The comment's row is the one that the source prints.

use stackspec_reference::{Compiler, Replacement};
use stackspec_spec::{Machine, Rule, SourceFile};

/// The errata that one file of this crate holds.
#[derive(Debug)]
pub struct Errata<M: Machine> {
    /// That file, which documents them.
    pub(crate) file: &'static [SourceFile],
    pub(crate) list: &'static [Erratum<M>],
}

/// One erratum. Its witnesses are the cases under its id.
#[derive(Clone, Copy, Debug)]
pub struct Erratum<M: Machine> {
    /// The id, such as `pmachine/errata/movd-descriptor`.
    pub id: &'static str,
    reading: Reading<M>,
}

/// The literal reading of an erratum.
#[derive(Clone, Copy, Debug)]
enum Reading<M: Machine> {
    Rule(Replacement<M>),
    Scheme(Compiler),
    Listing,
}

impl<M: Machine> Erratum<M> {
    /// An erratum whose literal reading is `function`, in place of the rules with these names.
    pub(crate) const fn rule(id: &'static str, rules: &'static [&'static str], function: Rule<M>) -> Self {
        Erratum { id, reading: Reading::Rule(Replacement { rules, function }) }
    }

    /// An erratum whose literal reading is a compiler with one scheme replaced.
    pub(crate) const fn scheme(id: &'static str, compiler: Compiler) -> Self {
        Erratum { id, reading: Reading::Scheme(compiler) }
    }

    /// An error in one printed program. Its witness holds the text as printed.
    pub(crate) const fn listing(id: &'static str) -> Self {
        Erratum { id, reading: Reading::Listing }
    }

    /// Whether it is an error in a printed program, so that there is no rule or scheme to replace.
    pub fn is_in_listing(&self) -> bool {
        matches!(self.reading, Reading::Listing)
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
