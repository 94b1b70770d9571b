//! The P-machine under test.

mod errata;
mod harness;

use stackspec_spec::pmachine::PMachine;

use crate::erratum::Errata;
use crate::harness::Staging;
use crate::{Checked, pascal};

impl Checked for PMachine {
    const ERRATA: &[Errata<Self>] = &[errata::ERRATA, pascal::errata::ERRATA];
    const STAGING: Staging<Self> = harness::STAGING;
}
