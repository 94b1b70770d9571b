//! Pascal's schemes for the P-machine under test.

pub(crate) mod errata;
