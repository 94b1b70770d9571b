//! Pascal's schemes for the P-machine under test.

mod errata;

pub(crate) use errata::ERRATA;
use stackspec_spec::{SourceFile, source_files};

pub(crate) const ERRATA_FILES: &[SourceFile] = source_files!("pascal": "errata.rs");
