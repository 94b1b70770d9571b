//! The block language under test.

pub(crate) mod errata;
