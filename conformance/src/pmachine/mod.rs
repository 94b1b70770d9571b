//! The P-machine under test.

mod errata;
mod harness;

use stackspec_spec::pmachine::PMachine;
use stackspec_spec::{SourceFile, source_files};

use crate::{Checked, Erratum, Staging, pascal};

impl Checked for PMachine {
    const STAGING: Staging<Self> = harness::STAGING;
    const ERRATA: &[&[Erratum<Self>]] = &[errata::ERRATA, pascal::ERRATA];
    const ERRATA_FILES: &[&[SourceFile]] = &[source_files!("pmachine": "errata.rs"), pascal::ERRATA_FILES];
}
