//! The block language under test.

mod errata;

pub(crate) use errata::ERRATA;
use stackspec_spec::{SourceFile, source_files};

pub(crate) const ERRATA_FILES: &[SourceFile] = source_files!("block": "errata.rs");
