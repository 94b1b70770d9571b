//! PSPP under test.

pub(crate) mod errata;
