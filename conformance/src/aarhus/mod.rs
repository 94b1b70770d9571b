//! The Aarhus machine under test.

mod damage;
mod errata;
mod harness;

use stackspec_spec::aarhus::Aarhus;

use crate::Checked;
use crate::erratum::Errata;
use crate::harness::Staging;

impl Checked for Aarhus {
    const ERRATA: &[Errata<Self>] = &[errata::ERRATA, damage::ERRATA];
    const STAGING: Staging<Self> = harness::STAGING;
}
