//! The Aarhus machine under test.

mod damage;
mod errata;
mod harness;

use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::{SourceFile, source_files};

use crate::{Checked, Erratum, Staging};

impl Checked for Aarhus {
    const STAGING: Staging<Self> = harness::STAGING;
    const ERRATA: &[&[Erratum<Self>]] = &[errata::ERRATA, damage::ERRATA];
    const ERRATA_FILES: &[&[SourceFile]] = &[source_files!("aarhus": "errata.rs", "damage.rs")];
}
