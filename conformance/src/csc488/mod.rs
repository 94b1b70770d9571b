//! The CSC488 machine under test. Its table has no errata; the templates that target it do.

mod harness;

use stackspec_spec::SourceFile;
use stackspec_spec::csc488::Csc488;

use crate::{Checked, Erratum, Staging, block};

impl Checked for Csc488 {
    const STAGING: Staging<Self> = harness::STAGING;
    const ERRATA: &[&[Erratum<Self>]] = &[block::ERRATA];
    const ERRATA_FILES: &[&[SourceFile]] = &[block::ERRATA_FILES];
}
