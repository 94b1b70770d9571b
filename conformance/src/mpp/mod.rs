//! MPP under test.

mod errata;
mod harness;

use stackspec_spec::mpp::Mpp;
use stackspec_spec::{SourceFile, source_files};

use crate::{Checked, Erratum, Staging, pspp};

impl Checked for Mpp {
    const STAGING: Staging<Self> = harness::STAGING;
    const ERRATA: &[&[Erratum<Self>]] = &[errata::ERRATA, pspp::ERRATA];
    const ERRATA_FILES: &[&[SourceFile]] = &[source_files!("mpp": "errata.rs"), pspp::ERRATA_FILES];
}
