//! The CSC488 machine under test. Its table has no errata; the templates that target it do.

mod harness;

use stackspec_spec::csc488::Csc488;

use crate::erratum::Errata;
use crate::harness::Staging;
use crate::{Checked, block};

impl Checked for Csc488 {
    const ERRATA: &[Errata<Self>] = &[block::errata::ERRATA];
    const STAGING: Staging<Self> = harness::STAGING;
}
