//! MPP under test.

mod errata;
mod harness;

use stackspec_spec::mpp::Mpp;

use crate::erratum::Errata;
use crate::harness::Staging;
use crate::{Checked, pspp};

impl Checked for Mpp {
    const ERRATA: &[Errata<Self>] = &[errata::ERRATA, pspp::errata::ERRATA];
    const STAGING: Staging<Self> = harness::STAGING;
}
