//! What this crate needs from a machine.

use stackspec_fast::Threaded;
use stackspec_reference::{Assembly, Language};

use crate::erratum::{Errata, Erratum};
use crate::harness::Staging;

/// A machine that the suite covers. It is implemented here for each machine, and cannot be implemented elsewhere.
pub trait Checked: Assembly + Threaded {
    /// The errata of its tables and listings, and of its language's schemes.
    #[doc(hidden)]
    const ERRATA: &[Errata<Self>];

    /// How its trials become programs for an unmodified interpreter.
    #[doc(hidden)]
    const STAGING: Staging<Self>;

    /// Every erratum of the machine and of its language.
    fn errata() -> impl Iterator<Item = &'static Erratum<Self>> {
        Self::ERRATA.iter().flat_map(|errata| errata.list)
    }

    /// The erratum with this id.
    fn erratum(id: &str) -> Option<&'static Erratum<Self>> {
        Self::errata().find(|erratum| erratum.id == id)
    }
}

/// The machine's source language, or else a sentence that it has none.
pub(crate) fn language<M: Checked>() -> Result<&'static Language, String> {
    M::LANGUAGE.ok_or_else(|| format!("{} has no source language", M::ID))
}
